package notation

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/service"
)

// MaxInputs is how many combinations of starting values may be tried.
const MaxInputs = 1_000_000

// Inputs are the starting values to try for one machine or focus. A range is stored as its start and length.
type Inputs struct {
	Place  service.Place
	ranges []inputRange
}

// An inputRange is count consecutive numbers, starting at the value of first. With a count of 1 it is just that
// setting, of any type.
type inputRange struct {
	first service.Setting
	count int
}

// Len returns the number of values.
func (in Inputs) Len() (n int) {
	for _, r := range in.ranges {
		n += r.count
	}
	return n
}

// At returns value i, from 0. It panics if i is Len or more.
func (in Inputs) At(i int) service.Setting {
	ranges := in.ranges
	for i >= ranges[0].count {
		i -= ranges[0].count
		ranges = ranges[1:]
	}
	return ranges[0].first.Plus(int64(i))
}

// FirstInputs returns the first value of each of the inputs.
func FirstInputs(all []Inputs) (first []service.Setting) {
	for _, in := range all {
		first = append(first, in.At(0))
	}
	return first
}

// EachCombination yields every combination of the inputs' values, the first name changing slowest. With no inputs it
// yields one empty combination. The slice is reused, so clone it to keep it.
func EachCombination(all []Inputs) iter.Seq[[]service.Setting] {
	return func(yield func([]service.Setting) bool) {
		o := newOdometer(all)
		for yield(o.settings) {
			if !o.advance() {
				return
			}
		}
	}
}

// An odometer counts through the combinations of some inputs, with a wheel for each.
type odometer struct {
	inputs   []Inputs
	lens     []int             // for each input, how many values it has
	indices  []int             // for each input, the index of its current value
	settings []service.Setting // the current values
}

func newOdometer(all []Inputs) odometer {
	lens := make([]int, len(all))
	for i, in := range all {
		lens[i] = in.Len()
	}
	return odometer{inputs: all, lens: lens, indices: make([]int, len(all)), settings: FirstInputs(all)}
}

// advance moves to the next combination. It reports false if it has wrapped round to the first.
func (o *odometer) advance() bool {
	for i := len(o.inputs) - 1; i >= 0; i-- {
		o.indices[i] = (o.indices[i] + 1) % o.lens[i]
		o.settings[i] = o.inputs[i].At(o.indices[i])
		if o.indices[i] > 0 {
			return true
		}
	}
	return false
}

// Combinations returns the number of combinations of the inputs' values, or [MaxInputs]+1 if there are more than
// MaxInputs.
func Combinations(all []Inputs) int {
	const tooMany = MaxInputs + 1
	n := 1
	for _, in := range all {
		n *= min(in.Len(), tooMany)
		n = min(n, tooMany)
	}
	return n
}

var errTooManyInputs = errors.New("that makes more than the limit of 1,000,000 combinations")

// addInputs reads NAME=VALUES into f.For. If the name has values already, the new ones follow them.
func (f *Flags) addInputs(text string) error {
	name, values, ok := strings.Cut(text, "=")
	if !ok {
		return errors.New("write a name, = and its values, as in n=0..4 or b=true,false")
	}
	ranges, err := parseRanges(name, values)
	if err != nil {
		return err
	}

	place := ranges[0].first.Place()
	i := indexOfInputs(f.For, place)
	if i < 0 {
		i = len(f.For)
		f.For = append(f.For, Inputs{Place: place})
	}
	f.For[i].ranges = append(slices.Clip(f.For[i].ranges), ranges...)
	if Combinations(f.For) > MaxInputs {
		return errTooManyInputs
	}
	return nil
}

// indexOfInputs returns the index in all of the inputs for a place, or -1.
func indexOfInputs(all []Inputs, place service.Place) int {
	return slices.IndexFunc(all, func(in Inputs) bool { return in.Place == place })
}

// parseRanges reads values and ranges with commas between them.
func parseRanges(name, values string) ([]inputRange, error) {
	// A stack or a string has commas of its own, so it is one value.
	whole, err := service.ParseSetting(name + "=" + values)
	if err == nil && whole.IsCompound() {
		return []inputRange{{first: whole, count: 1}}, nil
	}

	var ranges []inputRange
	for value := range strings.SplitSeq(values, ",") {
		r, err := parseRange(name, value)
		if err != nil {
			return nil, err
		}
		ranges = append(ranges, r)
	}
	return ranges, nil
}

// parseRange reads one value, or a range such as 0..4.
func parseRange(name, value string) (inputRange, error) {
	from, to, isRange := strings.Cut(strings.ReplaceAll(value, "…", ".."), "..")
	first, err := service.ParseSetting(name + "=" + from)
	if err != nil {
		return inputRange{}, err
	}
	if !isRange {
		return inputRange{first: first, count: 1}, nil
	}
	isStack := first.IsCompound() && first.Place().Machine
	if isStack {
		return inputRange{}, rangeOfStacks(name)
	}

	low, lowOK := parseBound(from)
	high, highOK := parseBound(to)
	_, err = service.ParseSetting(name + "=" + to)
	if !lowOK || !highOK || err != nil || high < low {
		cause := fmt.Sprintf("%s is no range of values for %s", cite(value), cite(name))
		return inputRange{}, fault.New(cause, "Write two natural numbers, the smaller first, as in 0..4")
	}
	// A count past the limit is refused whatever it is, so it is cut before it can overflow.
	return inputRange{first: first, count: int(min(high-low, MaxInputs)) + 1}, nil
}

// parseBound reads a natural number below 2^63.
func parseBound(text string) (uint64, bool) {
	n, err := strconv.ParseUint(strings.TrimSpace(text), 10, 63)
	return n, err == nil
}

func rangeOfStacks(name string) error {
	const longestName = 40
	short := words.Shorten(strings.TrimSpace(name), longestName)
	mend := fmt.Sprintf("Repeat --for with each stack, as in --for %s=1 --for %[1]s=1,2", short)
	return fault.New(cite(name)+" holds a stack, and stacks have no range", mend)
}
