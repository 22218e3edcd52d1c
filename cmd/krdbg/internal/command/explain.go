package command

import (
	"krdbg/internal/fault"
	"krdbg/model/proof"
)

// checked takes what package proof has derived for --explain, and lets it through only if the checker accepts it.
func checked(d proof.Derivation, err error) (*proof.Derivation, error) {
	if err != nil {
		return nil, fault.Wrap(err, "Leave out --explain to get just the answer")
	}
	return &d, proof.Check(d)
}
