package notation

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Flags say what is asked of a text. They may stand on a command line or in its `krdbg:` lines.
type Flags struct {
	Results          []service.Place
	Exclusive, Never []model.Action
	Expect           []service.Setting
	Starvation       bool
	MaxStates        int // or 0

	For        []Inputs
	MaxSteps   int             // or 0
	Relation   thread.Relation // or 0
	MaxLength  int             // or 0
	From, To   string          // a program, or for To the name of a form; or ""
	AllowLeaps bool

	Progress []model.Action // the goals, if they are not the exclusive actions

	noSteps bool // whether MaxSteps was said to be 0, and is not just unsaid
}

// LimitSteps gives each run so many steps. With 0 it takes none.
func (f *Flags) LimitSteps(n int) {
	f.MaxSteps = n
	f.noSteps = n == 0
}

// StepLimit returns how many steps a run may take, if that was said.
func (f Flags) StepLimit() (steps int64, ok bool) {
	return int64(f.MaxSteps), f.MaxSteps > 0 || f.noSteps
}

// IsSwitch reports whether a flag takes no value.
func IsSwitch(flag string) bool {
	return flag == "use" || flag == "starvation" || flag == "allow-leaps"
}

var errNoFlag = errors.New("there is no such flag")

// Set reads one flag, by its name with no dashes.
func (f *Flags) Set(flag, value string) (err error) {
	switch flag {
	case "result":
		p := service.PlaceNamed(value)
		if p.Name == "" {
			return errors.New("name a focus or a machine, as in x or smnnc:x")
		}
		f.Results = added(f.Results, p)
	case "exclusive":
		f.Exclusive, err = withAction(f.Exclusive, value)
	case "never":
		f.Never, err = withAction(f.Never, value)
	case "progress":
		f.Progress, err = withAction(f.Progress, value)
	case "expect":
		var s service.Setting
		s, err = service.ParseSetting(value)
		f.Expect = append(f.Expect, s)
	case "starvation":
		f.Starvation, err = parseSwitch(value)
	case "allow-leaps":
		f.AllowLeaps, err = parseSwitch(value)
	case "for":
		return f.addInputs(value)
	case "max-states":
		f.MaxStates, err = natural(value)
		f.MaxStates = max(f.MaxStates, 1) // nothing is smaller than its first state
	case "max-steps":
		var n int
		n, err = natural(value)
		f.LimitSteps(n)
	case "max-length":
		f.MaxLength, err = positive(value)
	case "relation":
		f.Relation, err = thread.RelationNamed(value)
	case "from":
		f.From, err = filled(value)
	case "to":
		f.To, err = filled(value)
	default:
		return errNoFlag
	}
	return err
}

func parseSwitch(value string) (bool, error) {
	on, err := strconv.ParseBool(cmp.Or(value, "true"))
	if err != nil {
		return false, errors.New("this flag is true or false")
	}
	return on, nil
}

func filled(value string) (string, error) {
	if value = unquoted(value); strings.TrimSpace(value) == "" {
		return "", errors.New("give a program, or a file that has one")
	}
	return value, nil
}

// unquoted takes off quotes that a shell would have taken.
func unquoted(text string) string {
	if len(text) > 1 && text[0] == '"' && strings.IndexByte(text[1:], '"') == len(text)-2 {
		return text[1 : len(text)-1]
	}
	return text
}

func natural(value string) (int, error) {
	n, err := strconv.ParseUint(value, 10, 64)
	if err != nil {
		return 0, errors.New("give a natural number, in digits")
	}
	return int(min(n, 1<<31-1)), nil
}

func positive(value string) (int, error) {
	n, err := natural(value)
	if err != nil || n == 0 {
		return 0, errors.New("give a number of 1 or more, in digits")
	}
	return n, nil
}

func withAction(actions []model.Action, text string) ([]model.Action, error) {
	a, ok := ParseAction(unquoted(text))
	if !ok {
		return actions, errors.New("name one action with no sign, as in critical")
	}
	return added(actions, a), nil
}

func added[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(slices.Clip(list), item)
		}
	}
	return list
}

// With returns the flags of both. Where only one value can hold, or for the inputs of one name, the later ones win.
func (f Flags) With(later Flags) Flags {
	inputs := slices.DeleteFunc(slices.Clone(f.For), func(in Inputs) bool {
		return slices.ContainsFunc(later.For, func(other Inputs) bool { return other.Place == in.Place })
	})
	both := Flags{
		Results:    added(f.Results, later.Results...),
		Exclusive:  added(f.Exclusive, later.Exclusive...),
		Never:      added(f.Never, later.Never...),
		Progress:   added(f.Progress, later.Progress...),
		Expect:     slices.Concat(f.Expect, later.Expect),
		Starvation: f.Starvation || later.Starvation,
		MaxStates:  cmp.Or(later.MaxStates, f.MaxStates),
		For:        append(inputs, later.For...),
		MaxSteps:   f.MaxSteps,
		noSteps:    f.noSteps,
		Relation:   cmp.Or(later.Relation, f.Relation),
		MaxLength:  cmp.Or(later.MaxLength, f.MaxLength),
		From:       cmp.Or(later.From, f.From),
		To:         cmp.Or(later.To, f.To),
		AllowLeaps: f.AllowLeaps || later.AllowLeaps,
	}
	if _, ok := later.StepLimit(); ok {
		both.LimitSteps(later.MaxSteps)
	}
	return both
}

// Searches reports whether they ask for every configuration to be visited.
func (f Flags) Searches() bool {
	return len(f.Results)+len(f.Exclusive)+len(f.Never)+len(f.Expect)+len(f.Progress) > 0 || f.Starvation
}

// HasInputs reports whether they ask what a program computes: on some inputs, or from its one starting state.
func (f Flags) HasInputs() bool { return len(f.For)+len(f.Results) > 0 }

// Demands names the flags that are set and that ask something of a text, as limits do not.
func (f Flags) Demands() (flags []string) {
	for flag, isSet := range map[string]bool{
		"result": f.Results != nil, "exclusive": f.Exclusive != nil, "never": f.Never != nil, "expect": f.Expect != nil, "starvation": f.Starvation,
		"for": len(f.For) > 0, "relation": f.Relation != 0, "max-length": f.MaxLength > 0, "from": f.From != "", "to": f.To != "", "allow-leaps": f.AllowLeaps,
		"progress": f.Progress != nil,
	} {
		if isSet {
			flags = append(flags, flag)
		}
	}
	slices.Sort(flags)
	return flags
}
