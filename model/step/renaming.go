package step

import (
	"bytes"
	"encoding/binary"
	"math/bits"

	"krdbg/model/service"
)

// A renaming proves a loop that keeps making atoms. Each new atom makes the state differ from all
// before it, but not its key, in which atoms are numbered afresh. So this is Brent's method on keys.
//
// A look is one call of hasRepeated. A key takes time to make, so the next waits as many looks as it has bytes.
// That wait depends on nothing but the state. So if the run repeats, the keys that are sampled do too.
type renaming struct {
	keyer   *service.Keyer
	atoms   int64  // how many had been made at the restart
	looks   int    // since the restart
	wait    int    // looks to let pass before the next sample
	samples uint   // keys taken since the restart
	marked  []byte // the key that later ones are compared with
	key     []byte // the latest key, whose memory is reused
}

// firstLook is the earliest look that takes a key. Most stretches of a run are over before it.
const firstLook = 64

func (r *renaming) restart(s *service.State) {
	r.atoms = s.Now().AtomsMade()
	r.looks = 0
	r.wait = 0
	r.samples = 0
	r.marked = r.marked[:0]
}

// hasRepeated reports whether the run has been at this place before, with the same state up to renaming.
// It takes a key only now and then, and reports false in between.
func (r *renaming) hasRepeated(s *service.State, place []int) bool {
	r.looks++
	r.wait--
	if r.wait > 0 || r.looks < firstLook {
		return false
	}
	if s.Now().AtomsMade() == r.atoms {
		return false // with no new atom, the plain comparison of states is enough
	}

	r.key = r.key[:0]
	for _, index := range place {
		r.key = binary.BigEndian.AppendUint32(r.key, uint32(index))
	}
	r.key = r.keyer.Append(r.key)
	r.wait = len(r.key)
	if bytes.Equal(r.key, r.marked) {
		return true
	}

	r.samples++
	if isPowerOfTwo(r.samples) {
		r.marked = append(r.marked[:0], r.key...)
	}
	return false
}

func isPowerOfTwo(n uint) bool { return bits.OnesCount(n) == 1 }
