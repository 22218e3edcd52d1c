package parallel

import "krdbg/model/thread"

// Two programs in step each do by themselves what nobody sees. What is seen they do together: the
// first takes its step, and the second then owes the same one, with the same reply.

// other returns the other of two programs in step.
func other(i int) int { return 1 - i }

// Owed reports whether the first of two programs in step has taken a seen step that the second has yet to take.
func (p *Point) Owed() bool { return p.Policy == InStep && p.At[0].Seen() > p.At[1].Seen() }

// Silent returns one of two programs in step whose next step cannot be seen from outside, and that has not ended.
// It prefers program first, and reports false if neither is such a program.
func (p *Point) Silent(first int) (int, bool) {
	switch {
	case p.isSilent(first):
		return first, true
	case p.isSilent(other(first)):
		return other(first), true
	}
	return 0, false
}

func (p *Point) isSilent(i int) bool { return !p.Ended(i) && !p.isSeen(i) }

// Parted reports whether two programs in step differ in what is seen next.
func (p *Point) Parted() bool {
	if p.isSilent(0) || p.isSilent(1) || p.Owed() {
		return false
	}
	u, v := p.due(0), p.due(1)
	if thread.End(u) != thread.End(v) {
		return true
	}
	if u.Action() == v.Action() {
		return false
	}
	// Two spellings may still be one action of a service.
	return p.System[0].Action(p.At[0].Index) != p.System[1].Action(p.At[1].Index)
}
