package service

import (
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A Setting is a starting value for a machine or a focus.
type Setting struct {
	name    string
	machine *machine // nil for a focus
	value   Value
	entries []int64 // of a stack
}

// ParseSetting reads NAME=VALUE, such as smnnc:x=3, smnns:s=1,2,3 or INPUT="abc". Its error is an [*Error].
func ParseSetting(text string) (Setting, error) {
	text = norm.NFC.String(text) // as an action's name is
	name, value, ok := strings.Cut(text, "=")
	if !ok {
		const mend = `Write it as in smnnc:x=3, smnns:s=1,2,3, ok=true or INPUT="abc".`
		return Setting{}, newError("a starting value is a name, = and a value", mend)
	}
	name = strings.TrimSpace(name)

	// The name of a machine must be one with which an action can begin.
	m, copyName := findCopyWithState(name)
	if m != nil && machineAction().MatchString(name+".") {
		return m.setting(copyName, strings.TrimSpace(value))
	}
	if !isFocusName(name) {
		const mend = "A machine is named as in smnnc:x or in:1, and a focus is one word."
		return Setting{}, newError("`"+name+"` is no machine or focus", mend)
	}
	return focusSetting(name, value)
}

func isFocusName(name string) bool {
	_, isConstant := constants[name]
	return !isConstant && name != "" && leadingName().FindString(name) == name
}

// focusSetting reads a value for a focus.
func focusSetting(name, text string) (Setting, error) {
	r := reader{rest: strings.TrimSpace(text)}
	o := r.value()
	isLiteral := !r.mismatch && r.rest == "" && o.path == nil
	isQuoted := isLiteral && o.literal.kind == String
	holdsText := name == inputFocus || name == outputFocus

	switch {
	case holdsText && !isQuoted: // a shell turns INPUT="abc" into INPUT=abc
		return Setting{name: name, value: stringOf(text)}, nil
	case r.refusal != nil:
		return Setting{}, r.refusal
	case !isLiteral:
		const mend = `Give a natural number, true, false, null or a string. In a shell, a string is '%s="text"'.`
		return Setting{}, newError("`"+text+"` is no value for a focus", fmt.Sprintf(mend, name))
	}
	return Setting{name: name, value: o.literal}, nil
}

// setting reads a value for a copy of the machine.
func (m *machine) setting(copyName, text string) (Setting, error) {
	s := Setting{name: copyName, machine: m}
	switch m.holds {
	case Boolean:
		bit, ok := bitNamed(text)
		if !ok {
			return Setting{}, m.cannotHold(copyName, text, "true or false, or 1 or 0")
		}
		s.value = bit
	case Stack:
		entries, ok := readEntries(text)
		if !ok {
			return Setting{}, m.cannotHold(copyName, text, "natural numbers with commas between them, bottom first")
		}
		s.entries = entries
		s.value = stackOf(int64(len(entries)))
	default:
		n, ok := natural(text)
		if !ok {
			return Setting{}, m.cannotHold(copyName, text, "a natural number below 2^63")
		}
		s.value = number(n)
	}
	return s, nil
}

func (m *machine) cannotHold(copyName, text, wanted string) *Error {
	cause := fmt.Sprintf("%s is %s, and cannot hold `%s`", copyName, m.gist, text)
	return newError(cause, "Give it "+wanted+".")
}

// readEntries reads the entries of a stack, as in 1,2,3 or [1, 2, 3].
func readEntries(text string) (entries []int64, ok bool) {
	list := strings.Trim(text, "[]")
	if list == "" {
		return nil, true
	}
	for entry := range strings.SplitSeq(list, ",") {
		n, ok := natural(strings.TrimSpace(entry))
		if !ok {
			return nil, false
		}
		entries = append(entries, n)
	}
	return entries, true
}

// Name returns the machine or focus that gets the value.
func (s Setting) Name() string { return s.name }

// Place returns the machine or focus that gets the value.
func (s Setting) Place() Place { return Place{Name: s.name, Machine: s.machine != nil} }

// IsCompound reports whether the value is a stack or a string.
func (s Setting) IsCompound() bool { return s.value.kind == Stack || s.value.kind == String }

// Plus returns the setting with n added to its number. A bit counts as 0 or 1, so false plus 1 is true.
func (s Setting) Plus(n int64) Setting {
	s.value.n += n
	return s
}

// String returns s as [ParseSetting] reads it.
func (s Setting) String() string {
	if s.value.kind != Stack {
		return s.name + "=" + s.value.String()
	}
	entries := make([]string, len(s.entries))
	for i, n := range s.entries {
		entries[i] = strconv.FormatInt(n, 10)
	}
	return s.name + "=" + strings.Join(entries, ",")
}

// Apply gives a machine or a focus its value.
func (s *State) Apply(setting Setting) {
	r := s.ensureRoot(setting.name, setting.machine)
	for i, n := range setting.entries {
		s.set(s.entry(r, int64(i)), number(n))
	}
	s.set(r.cell, setting.value.unshared()) // a setting may serve several states
	if r.machine != nil {
		s.set(r.used, null)
	}
}

// Has reports whether a machine or focus holds what a setting would give it.
func (v View) Has(s Setting) bool {
	held := v.Value(s.Place())
	if held.kind == Stack {
		return s.name+"="+v.Entries(s.Place(), 0, ",") == s.String()
	}
	return held.Equal(s.value) || held.kind == Absent && s.value.kind == Null
}
