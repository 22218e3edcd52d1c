package thread

// A fingerprint is the same for equivalent states, and differs for most others.
//
// It is made only of what a state does, never of an ID, so equivalent states share it. If two inequivalent
// states do too, that only costs time: they appear alike, and Hopcroft's algorithm goes on to separate them.
type fingerprint struct {
	appearance uint32 // exact: a number for each appearance in the thread
	future     uint32 // a hash of all that can follow within fingerprintDepth replies
}

// fingerprintDepth is enough to tell nearly all states of a large random thread apart.
const fingerprintDepth = 6

// fingerprints returns the fingerprint of each state, to give Hopcroft's algorithm a head start. A round here is a
// plain sweep, where the algorithm itself would wait for memory at every state.
func (t Thread) fingerprints() []fingerprint {
	prints := make([]fingerprint, len(t.states))
	numbers := map[appearance]uint32{}
	for i, s := range t.states {
		n, ok := numbers[s.appearance()]
		if !ok {
			n = uint32(len(numbers))
			numbers[s.appearance()] = n
		}
		prints[i] = fingerprint{appearance: n, future: n}
	}

	// Each round looks one reply further. It reads the round before from a
	// copy, or a state's hash would depend on where its successors stand.
	previous := make([]uint32, len(t.states))
	for range fingerprintDepth {
		for i, f := range prints {
			previous[i] = f.future
		}
		for i, s := range t.states {
			if s.Kind == Postconditional {
				hash := mix(prints[i].appearance, previous[s.True])
				prints[i].future = mix(hash, previous[s.False])
			}
		}
	}
	return prints
}

// mix is Fibonacci hashing of two numbers.
func mix(a, b uint32) uint32 {
	const golden = 0x9e3779b97f4a7c15 // 2^64 divided by the golden ratio
	x := uint64(a)<<32 | uint64(b)
	x = (x + 1) * golden
	x = (x ^ x>>32) * golden
	return uint32(x >> 32)
}
