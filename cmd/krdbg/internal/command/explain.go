package command

import (
	"krdbg/internal/fault"
	"krdbg/model/proof"
)

// checkDerivation takes the results of a deriving function of package proof, and returns the derivation. It returns an
// error if deriving failed, or the checker rejects the derivation.
func checkDerivation(d proof.Derivation, err error) (*proof.Derivation, error) {
	if err != nil {
		return nil, fault.Wrap(err, "Leave out --explain to get just the answer")
	}
	return &d, proof.Check(d)
}
