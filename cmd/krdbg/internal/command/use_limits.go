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

// addUseFlags declares the flags of the services, and --max-states.
func addUseFlags(reader *input.Reader) {
	reader.AddServices(notation.UseNever)
	usage := fmt.Sprintf("with --use or a system, give up past `N` states (default %d)", use.UsualStates)
	reader.Asked.Add("max-states", usage)
}

// limitMemoryIfUsed limits the process to the memory that a thread under use may take, if any of the systems has
// services in use. It skips nil systems.
func limitMemoryIfUsed(systems ...*load.System) {
	for _, system := range systems {
		if system != nil && system.Use {
			memory.Limit(use.MaxBytes)
			return
		}
	}
}
