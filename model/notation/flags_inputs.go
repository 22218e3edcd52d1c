package notation

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"krdbg/model/service"
)

// MaxInputs is how many combinations of starting values may be tried.
const MaxInputs = 1_000_000

// Inputs are the starting values to try for one machine or focus. A range takes no room.
type Inputs struct {
	Place service.Place
	parts []inputPart
}

// An inputPart is so many numbers from a setting's on, or just that setting.
type inputPart struct {
	first service.Setting
	count int
}

// Len returns the number of values.
func (in Inputs) Len() (n int) {
	for _, part := range in.parts {
		n += part.count
	}
	return n
}

// At returns one of them.
func (in Inputs) At(i int) service.Setting {
	part := 0
	for ; i >= in.parts[part].count; part++ {
		i -= in.parts[part].count
	}
	return in.parts[part].first.Plus(int64(i))
}

// FirstInputs returns the first value of each.
func FirstInputs(all []Inputs) (first []service.Setting) {
	for _, in := range all {
		first = append(first, in.At(0))
	}
	return first
}

// EachCombination yields those of some inputs, the first name changing slowest. No inputs
// have one, which is empty. The slice is used again for the next.
func EachCombination(all []Inputs) iter.Seq[[]service.Setting] {
	return func(yield func([]service.Setting) bool) {
		given, at, lens := FirstInputs(all), make([]int, len(all)), make([]int, len(all))
		for i, in := range all {
			lens[i] = in.Len()
		}
		for yield(given) {
			i := len(all) - 1
			for ; i >= 0; i-- {
				at[i] = (at[i] + 1) % lens[i]
				if given[i] = all[i].At(at[i]); at[i] > 0 {
					break
				}
			}
			if i < 0 {
				return
			}
		}
	}
}

// Combinations counts those of some inputs, up to one more than the limit.
func Combinations(all []Inputs) int {
	n := 1
	for _, in := range all {
		n = min(n*min(in.Len(), MaxInputs+1), MaxInputs+1)
	}
	return n
}

var errTooManyInputs = errors.New("that makes more than the limit of 1,000,000 combinations")

// addInputs reads NAME=VALUES. The values of a name that was given before follow those.
func (f *Flags) addInputs(text string) error {
	name, values, ok := strings.Cut(text, "=")
	if !ok {
		return errors.New("write a name, = and its values, as in n=0..4 or b=true,false")
	}
	parts, err := inputParts(name, values)
	if err != nil {
		return err
	}
	i := slices.IndexFunc(f.For, func(in Inputs) bool { return in.Place == parts[0].first.Place() })
	if i < 0 {
		i, f.For = len(f.For), append(f.For, Inputs{Place: parts[0].first.Place()})
	}
	if f.For[i].parts = append(slices.Clip(f.For[i].parts), parts...); Combinations(f.For) > MaxInputs {
		return errTooManyInputs
	}
	return nil
}

func inputParts(name, values string) (parts []inputPart, err error) {
	// A stack or a string has commas of its own, so it is one value.
	whole, err := service.ParseSetting(name + "=" + values)
	if err == nil && whole.IsCompound() {
		return []inputPart{{whole, 1}}, nil
	}
	for value := range strings.SplitSeq(values, ",") {
		from, to, isRange := strings.Cut(strings.ReplaceAll(value, "…", ".."), "..")
		part := inputPart{count: 1}
		if part.first, err = service.ParseSetting(name + "=" + from); err != nil {
			return nil, err
		}
		if isRange && part.first.IsCompound() && part.first.Place().Machine {
			return nil, fmt.Errorf("%s holds a stack, and stacks have no range\nRepeat --for with each stack, as in --for %[2]s=1 --for %[2]s=1,2", cite(name), shorten(strings.TrimSpace(name), 40))
		}
		if isRange {
			first, badFirst := strconv.ParseUint(strings.TrimSpace(from), 10, 63)
			last, badLast := strconv.ParseUint(strings.TrimSpace(to), 10, 63)
			if _, err = service.ParseSetting(name + "=" + to); badFirst != nil || badLast != nil || err != nil || last < first {
				return nil, fmt.Errorf("%s is no range of values for %s\nWrite two natural numbers, the smaller first, as in 0..4", cite(value), cite(name))
			}
			part.count = int(min(last-first, MaxInputs)) + 1
		}
		parts = append(parts, part)
	}
	return parts, nil
}
