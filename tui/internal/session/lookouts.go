package session

import (
	"fmt"
	"strings"
)

// A Lookout is a condition, a watch or a breakpoint's guard, as the user sees it.
type Lookout struct {
	Kind, Text string
	Clear      func()
}

// Lookouts returns all that are set.
func (s *Session) Lookouts() (all []Lookout) {
	for i, d := range s.Timeline.Programs() {
		v, whose := s.Views[i], ""
		if s.Timeline.InStep() {
			whose = v.Name + ": "
		}
		if i == 0 || s.Timeline.InStep() {
			for _, c := range d.Conditions() {
				all = append(all, Lookout{"when", whose + c.String(), func() { d.DropCondition(c.String()) }})
			}
			for _, p := range d.Watched() {
				all = append(all, Lookout{"watch", whose + p.String(), func() { d.SetWatch(p, false) }})
			}
		}
		for _, index := range d.Guarded() {
			place, guard := fmt.Sprint("u", index+1), "if "+d.Guard(index)
			if v.Source != nil {
				place = fmt.Sprint("line ", v.Source.Place(index).Line)
			}
			if strings.Trim(d.Guard(index), "0123456789") == "" {
				guard = "arrival " + d.Guard(index)
			}
			all = append(all, Lookout{place, whose + guard, func() { d.SetBreakpointAt(index, false) }})
		}
	}
	return all
}
