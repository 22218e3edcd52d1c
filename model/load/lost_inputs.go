package load

import (
	"fmt"
	"slices"

	"krdbg/internal/fault"
	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/service"
)

// A LostInputError says where a program that prepares the state sets an input before anything has read it.
type LostInputError struct {
	Place notation.Place
	Name  string
}

// Cause returns what is wrong, without the place and the mend that Error adds.
func (e *LostInputError) Cause() string {
	return fmt.Sprintf("this sets %.40s before anything reads it, so the value that --for gives it is lost", e.Name)
}

func (e *LostInputError) Error() string {
	mend := fmt.Sprintf("Take this instruction out, so that --for gives %.40s its value", e.Name)
	return fault.New(e.Place.String()+": "+e.Cause(), mend).Error()
}

// KeepsInputs returns a [*LostInputError] if one of [System.Inits] may overwrite one of the given starting values
// before anything has read it. Otherwise it returns nil.
func (s *System) KeepsInputs(given []service.Setting) error {
	for _, setting := range given {
		for _, init := range s.Inits() {
			use := firstUseOf(setting.Place().Named(), init.Program)
			if use.replaces {
				return &LostInputError{Place: init.Place(use.index), Name: setting.Name()}
			}
			if !use.skipped {
				break // the value is always used, so no later program can lose it unread
			}
		}
	}
	return nil
}

// A firstUse says what a program's paths do to a value where they first name it.
type firstUse struct {
	replaces bool // on some path the first use replaces the value unread
	index    int  // the index of that instruction, if replaces is set
	skipped  bool // some path ends with no use
}

// firstUseOf returns how p first uses a name. It searches breadth first, and follows each path only as far as its first
// use. That is why it cannot call [model.Program.Flow], which follows every path to its end.
func firstUseOf(name service.Name, p model.Program) firstUse {
	var use firstUse
	visited := make([]bool, p.Len()+1)
	queue := []int{0}
	for len(queue) > 0 {
		i := queue[0]
		queue = queue[1:]
		if visited[i] {
			continue
		}
		visited[i] = true
		if p.EndingAt(i) != model.NoEnding {
			use.skipped = true
			continue
		}

		usage := usageOf(p.At(i))
		if usage.Replaces == name {
			return firstUse{replaces: true, index: i}
		}
		isUsed := slices.Contains(usage.Needs, name) || slices.Contains(usage.Gives, name)
		if !isUsed {
			queue = append(queue, p.Next(i, true), p.Next(i, false))
		}
	}
	return use
}

// usageOf returns the names that an instruction reads and writes, or the zero value if no service answers it.
func usageOf(u model.Instruction) service.Usage {
	if !u.IsAction() {
		return service.Usage{}
	}
	usage, _ := service.UsageOf(u.Action().String())
	return usage
}
