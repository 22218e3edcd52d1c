package load

import (
	"krdbg/model/notation"
	"krdbg/model/parallel"
	"krdbg/model/step"
)

// Trouble returns an [*InitError] if something is wrong with how a program that prepares the state has stopped.
//
// Deprecated: Put the program in [Setup.Inits]. Then [System.Start] and [Trial.Run] run it, and return that error.
func Trouble(init *notation.Source, r *parallel.Runner, stop step.Stop) error {
	return initError(init, r, stop)
}
