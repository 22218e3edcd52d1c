package load

import (
	"fmt"
	"slices"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// A LostInputError says where a program that prepares the state sets an input before anything has read it.
type LostInputError struct {
	Place notation.Place
	Name  string
}

// Cause leaves out the place and the mend.
func (e *LostInputError) Cause() string {
	return fmt.Sprintf("this sets %.40s before anything reads it, so the value that --for gives it is lost", e.Name)
}

func (e *LostInputError) Error() string {
	return fmt.Sprintf("%v: %s\nTake this instruction out, so that --for gives %.40s its value", e.Place, e.Cause(), e.Name)
}

// KeepsInputs returns a [*LostInputError] if the programs that prepare the state may throw away one of some starting values.
func (s *System) KeepsInputs(given []service.Setting) error {
	for _, setting := range given {
		for _, init := range s.Inits() {
			lostAt, passesOn := fateOf(setting.Place().Named(), init.Program)
			if lostAt >= 0 {
				return &LostInputError{init.Place(lostAt), setting.Name()}
			}
			if !passesOn {
				break
			}
		}
	}
	return nil
}

// fateOf follows a program's text up to the first use of a name on each path. It returns an index
// at which that use replaces the value, or -1, and reports whether some path ends with no use.
func fateOf(name service.Name, p model.Program) (lostAt int, passesOn bool) {
	met := make([]bool, p.Len()+1)
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		i := queue[0]
		if met[i] {
			continue
		}
		met[i] = true
		if p.EndingAt(i) != model.NoEnding {
			passesOn = true
			continue
		}
		var usage service.Usage
		if p.At(i).IsAction() {
			usage, _ = service.UsageOf(p.At(i).Action().String())
		}
		if usage.Replaces == name {
			return i, passesOn
		}
		if !slices.Contains(usage.Needs, name) && !slices.Contains(usage.Gives, name) {
			queue = append(queue, p.Next(i, true), p.Next(i, false))
		}
	}
	return -1, passesOn
}
