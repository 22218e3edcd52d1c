package notation

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/flagtext"
	"krdbg/model"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// Flags say what is asked of a text. They may stand on a command line or in its `krdbg:` lines.
type Flags struct {
	// For a search of every configuration.
	Results          []service.Place
	Exclusive, Never []model.Action
	Expect           []service.Setting
	Starvation       bool
	MaxStates        int // or 0

	// For runs on many inputs, and for marking.
	For        []Inputs
	MaxSteps   int             // or 0
	Relation   thread.Relation // or 0
	MaxLength  int             // or 0
	From, To   string          // a program, or for To the name of a form; or ""
	AllowLeaps bool

	Progress []model.Action // the goals, if they are not the exclusive actions

	noSteps bool // whether MaxSteps was set to 0, rather than left unset
}

// LimitSteps sets the most steps that each run may take. With 0, a run takes no step.
func (f *Flags) LimitSteps(n int) {
	f.MaxSteps = n
	f.noSteps = n == 0
}

// StepLimit returns the most steps that a run may take, and whether that limit was set.
func (f Flags) StepLimit() (steps int64, ok bool) {
	return int64(f.MaxSteps), f.MaxSteps > 0 || f.noSteps
}

// IsSwitch reports whether a flag takes no value.
func IsSwitch(flag string) bool {
	return flag == "use" || flag == "starvation" || flag == "allow-leaps"
}

var errNoFlag = errors.New("there is no such flag")

// Set parses the value of one flag and stores it. flag is its name with no dashes.
func (f *Flags) Set(flag, value string) error {
	var err error
	switch flag {
	case "result":
		f.Results, err = withPlace(f.Results, value)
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
		err = f.addInputs(value)
	case "max-states":
		f.MaxStates, err = parseNatural(value)
		f.MaxStates = max(f.MaxStates, 1) // nothing is smaller than its first state
	case "max-steps":
		var n int
		n, err = parseNatural(value)
		f.LimitSteps(n)
	case "max-length":
		f.MaxLength, err = parsePositive(value)
	case "relation":
		f.Relation, err = thread.RelationNamed(value)
	case "from":
		f.From, err = parseProgramOrName(value)
	case "to":
		f.To, err = parseProgramOrName(value)
	default:
		err = errNoFlag
	}
	return err
}

// parseSwitch reads true or false. With no value, a switch is on.
func parseSwitch(value string) (bool, error) {
	if value == "" {
		return true, nil
	}
	on, err := strconv.ParseBool(value)
	if err != nil {
		return false, errors.New("this flag is true or false")
	}
	return on, nil
}

// parseProgramOrName returns the value without its quotes, or an error if it is blank. The caller parses it, or looks
// the name up.
func parseProgramOrName(value string) (string, error) {
	value = flagtext.Unquoted(value)
	if strings.TrimSpace(value) == "" {
		return "", errors.New("give a program, or a file that has one")
	}
	return value, nil
}

// parseNatural reads a natural number. One above [math.MaxInt32] is read as that, so that it fits an int on any
// machine.
func parseNatural(value string) (int, error) {
	n, err := strconv.ParseUint(value, 10, 64)
	if err != nil {
		return 0, errors.New("give a natural number, in digits")
	}
	return int(min(n, math.MaxInt32)), nil
}

func parsePositive(value string) (int, error) {
	n, err := parseNatural(value)
	if err != nil || n == 0 {
		return 0, errors.New("give a number of 1 or more, in digits")
	}
	return n, nil
}

func withPlace(places []service.Place, name string) ([]service.Place, error) {
	p := service.PlaceNamed(name)
	if p.Name == "" {
		return places, errors.New("name a focus or a machine, as in x or smnnc:x")
	}
	return union(places, p), nil
}

func withAction(actions []model.Action, text string) ([]model.Action, error) {
	a, ok := ParseAction(flagtext.Unquoted(text))
	if !ok {
		return actions, errors.New("name one action with no sign, as in critical")
	}
	return union(actions, a), nil
}

// union returns the list with those items appended that it lacks. It never writes to the list, which may be shared.
func union[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(slices.Clip(list), item)
		}
	}
	return list
}

// With returns f merged with later. Lists are joined. For a flag with one value, and for the inputs of one name, later
// wins.
func (f Flags) With(later Flags) Flags {
	inputs := slices.DeleteFunc(slices.Clone(f.For), func(in Inputs) bool {
		return indexOfInputs(later.For, in.Place) >= 0
	})
	both := Flags{
		Results:    union(f.Results, later.Results...),
		Exclusive:  union(f.Exclusive, later.Exclusive...),
		Never:      union(f.Never, later.Never...),
		Progress:   union(f.Progress, later.Progress...),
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

// Searches reports whether the flags ask for every configuration to be visited.
func (f Flags) Searches() bool {
	listed := len(f.Results) + len(f.Exclusive) + len(f.Never) + len(f.Expect) + len(f.Progress)
	return listed > 0 || f.Starvation
}

// HasInputs reports whether --for or --result is set, so that the flags ask what a program computes.
func (f Flags) HasInputs() bool { return len(f.For)+len(f.Results) > 0 }

// Demands returns the sorted names of the flags that are set and that require something of a text. --max-steps and
// --max-states are not among them.
func (f Flags) Demands() (flags []string) {
	demands := map[string]bool{
		"result":      f.Results != nil,
		"exclusive":   f.Exclusive != nil,
		"never":       f.Never != nil,
		"progress":    f.Progress != nil,
		"expect":      f.Expect != nil,
		"starvation":  f.Starvation,
		"for":         len(f.For) > 0,
		"relation":    f.Relation != 0,
		"max-length":  f.MaxLength > 0,
		"from":        f.From != "",
		"to":          f.To != "",
		"allow-leaps": f.AllowLeaps,
	}
	for flag, isSet := range demands {
		if isSet {
			flags = append(flags, flag)
		}
	}
	slices.Sort(flags)
	return flags
}
