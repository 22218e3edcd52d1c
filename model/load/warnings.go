package load

import "krdbg/model/notation"

// Warnings returns those about a program, and then those about the setup's own.
func (s Setup) Warnings(source *notation.Source) (own, others []notation.Diagnostic) {
	all, others := Program{Source: source, Setup: s}.System().Review()
	return all[0], others
}
