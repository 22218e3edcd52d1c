package command

import (
	"fmt"

	"krdbg/model/proof"
)

// derived lets only a derivation through that the checker accepts.
func derived(d proof.Derivation, err error) (*proof.Derivation, error) {
	if err != nil {
		return nil, fmt.Errorf("%w\nLeave out --explain to get just the answer", err)
	}
	return &d, proof.Check(d)
}
