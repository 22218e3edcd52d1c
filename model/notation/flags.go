package notation

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"krdbg/model"
	"krdbg/model/service"
)

// Flags say what is asked of a text. They may stand on a command line or in its `krdbg:` lines.
type Flags struct {
	Results          []service.Place
	Exclusive, Never []model.Action
	Expect           []service.Setting
	Starvation       bool
	MaxStates        int // or 0

	For        []Inputs
	MaxSteps   int    // or 0
	Relation   string // spc, sc, be or ""
	MaxLength  int    // or 0
	From, To   string // a program, or for To the name of a form; or ""
	AllowLeaps bool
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
		f.MaxStates, err = positive(value)
	case "max-steps":
		f.MaxSteps, err = positive(value)
	case "max-length":
		f.MaxLength, err = positive(value)
	case "relation":
		if f.Relation = strings.ToLower(value); !slices.Contains([]string{"spc", "sc", "be"}, f.Relation) {
			return errors.New("choose one of spc, sc, be")
		}
	case "from":
		f.From = value
	case "to":
		f.To = value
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

func positive(value string) (int, error) {
	n, err := strconv.ParseUint(value, 10, 64)
	if err != nil || n == 0 {
		return 0, errors.New("give a number of 1 or more, in digits")
	}
	return int(min(n, 1<<31-1)), nil
}

func withAction(actions []model.Action, text string) ([]model.Action, error) {
	if len(text) > 1 && text[0] == '"' && strings.IndexByte(text[1:], '"') == len(text)-2 { // quotes that a shell would have taken
		text = text[1 : len(text)-1]
	}
	a, ok := ParseAction(text)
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
	return Flags{
		added(f.Results, later.Results...), added(f.Exclusive, later.Exclusive...), added(f.Never, later.Never...),
		slices.Concat(f.Expect, later.Expect), f.Starvation || later.Starvation, cmp.Or(later.MaxStates, f.MaxStates),
		append(inputs, later.For...), cmp.Or(later.MaxSteps, f.MaxSteps), cmp.Or(later.Relation, f.Relation), cmp.Or(later.MaxLength, f.MaxLength),
		cmp.Or(later.From, f.From), cmp.Or(later.To, f.To), f.AllowLeaps || later.AllowLeaps,
	}
}

// Searches reports whether they ask for every configuration to be visited.
func (f Flags) Searches() bool {
	return len(f.Results)+len(f.Exclusive)+len(f.Never)+len(f.Expect) > 0 || f.Starvation
}
