package command

import (
	"fmt"

	"krdbg/cmd/krdbg/internal/input"
	"krdbg/cmd/krdbg/internal/memory"
	"krdbg/model/load"
	"krdbg/model/notation"
	"krdbg/model/use"
)

// This file is for the commands that may work out a thread under use, which can be of any size.

func addUseFlags(reader *input.Reader) {
	reader.AddServices(notation.UseNever)
	usage := fmt.Sprintf("with --use or a system, give up past `N` states (default %d)", use.UsualStates)
	reader.Asked.Add("max-states", usage)
}

// limitMemoryIfUsed holds the process to the limit of such a thread, if a system has services in use. One may be nil.
func limitMemoryIfUsed(systems ...*load.System) {
	for _, system := range systems {
		if system != nil && system.Use {
			memory.Limit(use.MaxBytes)
			return
		}
	}
}
