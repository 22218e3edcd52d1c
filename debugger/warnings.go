package debugger

import (
	"krdbg/model/load"
	"krdbg/model/notation"
)

// Warnings points out each instruction that failed without a sound.
func (r Run) Warnings(source *notation.Source) []notation.Diagnostic {
	return load.Failures(source, r.FailuresOf(0))
}
