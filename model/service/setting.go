package service

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// A Setting is a starting value for a machine or a focus.
type Setting struct {
	name    string
	machine *machine
	value   Value
	entries []int64 // of a stack
}

// ParseSetting reads NAME=VALUE, such as smnnc:x=3, smnns:s=1,2,3 or INPUT="abc". Its error is an [*Error].
func ParseSetting(text string) (Setting, error) {
	name, value, ok := strings.Cut(norm.NFC.String(text), "=") // as an action's name is
	name = strings.TrimSpace(name)
	if !ok {
		return Setting{}, &Error{"a starting value is a name, = and a value", `Write it as in smnnc:x=3, smnns:s=1,2,3, ok=true or INPUT="abc".`}
	}
	kind, copyName, _ := strings.Cut(name, ":")
	if m, full := machineAt(kind, copyName); m != nil && m.holds != Absent && addressed().MatchString(name+".") {
		return m.setting(full, strings.TrimSpace(value))
	}
	if _, taken := constants[name]; taken || name == "" || nameAhead().FindString(name) != name {
		return Setting{}, &Error{"`" + name + "` is no machine or focus", "A machine is named as in smnnc:x or in:1, and a focus is one word."}
	}
	r := reader{rest: strings.TrimSpace(value)}
	o := r.value()
	literal := !r.lost && r.rest == "" && o.path == nil
	switch {
	case (name == inputFocus || name == outputFocus) && (!literal || o.literal.kind != String):
		o.literal = stringOf(value) // the shell has taken its quotes
	case r.refusal != nil:
		return Setting{}, r.refusal
	case !literal:
		return Setting{}, &Error{
			"`" + value + "` is no value for a focus",
			fmt.Sprintf(`Give a natural number, true, false, null or a string. In a shell, a string is '%s="text"'.`, name),
		}
	}
	return Setting{name: name, value: o.literal}, nil
}

func (m *machine) setting(name, text string) (Setting, error) {
	s := Setting{name: name, machine: m}
	refuse := func(holds string) error {
		return &Error{fmt.Sprintf("%s is %s, and cannot hold `%s`", name, m.gist, text), "Give it " + holds + "."}
	}
	switch m.holds {
	case Boolean:
		bit, ok := bitNamed(text)
		if !ok {
			return Setting{}, refuse("true or false, or 1 or 0")
		}
		s.value = bit
	case Stack:
		for entry := range strings.SplitSeq(strings.Trim(text, "[]"), ",") {
			if n, fits, ok := natural(strings.TrimSpace(entry)); ok && fits {
				s.entries = append(s.entries, n)
			} else if strings.Trim(text, "[]") != "" || len(s.entries) == MaxThings {
				return Setting{}, refuse("natural numbers with commas between them, bottom first")
			}
		}
		s.value = Value{kind: Stack, n: int64(len(s.entries))}
	default:
		n, fits, ok := natural(text)
		if s.value = number(n); !ok || !fits {
			return Setting{}, refuse("a natural number below 2^63")
		}
	}
	return s, nil
}

func bitNamed(text string) (bit Value, ok bool) {
	switch text {
	case "true", "1", "T":
		return boolean(true), true
	case "false", "0", "F":
		return boolean(false), true
	}
	return Value{}, false
}

// Name returns the machine or focus that gets the value.
func (s Setting) Name() string { return s.name }

// IsCompound reports whether the value is a stack or a string.
func (s Setting) IsCompound() bool { return s.value.kind == Stack || s.value.kind == String }

// Plus returns the setting with a number that is so much greater. For a bit, 0 plus 1 is 1.
func (s Setting) Plus(n int64) Setting {
	s.value.n += n
	return s
}

// String returns s as [ParseSetting] reads it.
func (s Setting) String() string {
	if s.value.kind != Stack {
		return s.name + "=" + s.value.String()
	}
	return s.name + "=" + strings.ReplaceAll(strings.Trim(fmt.Sprint(s.entries), "[]"), " ", ",")
}

// Apply gives a machine or a focus its value.
func (s *State) Apply(setting Setting) {
	r, v := s.root(setting.name, setting.machine), setting.value
	if v.kind == String { // a setting may serve several states
		v = stringOf(v.Text(MaxString))
	}
	for i, n := range setting.entries {
		s.set(s.entry(r, int64(i)), number(n))
	}
	if s.set(r.cell, v); r.machine != nil {
		s.set(r.used, null)
	}
}

// Place returns the machine or focus that gets the value.
func (s Setting) Place() Place { return Place{Name: s.name, Machine: s.machine != nil} }

// Has reports whether a machine or focus holds what a setting would give it.
func (v View) Has(s Setting) bool {
	x := v.Value(s.Place())
	if x.kind == Stack {
		return s.name+"="+v.Entries(s.Place(), 0, ",") == s.String()
	}
	return x.Equal(s.value) || x.kind == Absent && s.value.kind == Null
}
