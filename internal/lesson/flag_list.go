package lesson

import (
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/runflags"
)

// A flagList is some flags, in the order in which they were given. It is never changed in place.
type flagList []flag

// about returns the flags that have one of some roles.
func (l flagList) about(roles ...role) flagList {
	return slices.DeleteFunc(slices.Clone(l), func(f flag) bool { return !slices.Contains(roles, f.role) })
}

// named returns the flags with a name.
func (l flagList) named(name string) flagList {
	return slices.DeleteFunc(slices.Clone(l), func(f flag) bool { return f.name != name })
}

// with returns the flags that are in force once some more are given. Each takes the place of those with its topic.
func (l flagList) with(given flagList) flagList {
	given = given.about(ofStart, ofRun, ofMoment)
	topics := map[string]bool{}
	for _, f := range given {
		topics[f.topic()] = true
	}
	kept := slices.DeleteFunc(slices.Clone(l), func(f flag) bool { return topics[f.topic()] })
	return append(kept, given...)
}

// topic says what a flag sets. For --set that is the toggle of one action, and for --state one starting value.
func (f flag) topic() string {
	var target string
	switch f.name {
	case "--set":
		target, _, _ = runflags.CutToggle(f.value)
	case "--state":
		target, _, _ = strings.Cut(f.value, "=")
	}
	return f.name + " " + strings.TrimSpace(target)
}

// settings returns what the flags say.
func (l flagList) settings() settings {
	s := settings{replies: runflags.Replies{Seed: runflags.UsualSeed}}
	for _, f := range l.about(ofStart, ofRun, ofMoment) {
		_ = f.set(&s, f.value) // it has been tried on reading
	}
	return s
}

// key spells the flags out, so that two lists can be compared whatever their order.
func (l flagList) key() string {
	byTopic := func(a, b flag) int { return strings.Compare(a.topic(), b.topic()) }
	var key strings.Builder
	for _, f := range slices.SortedStableFunc(slices.Values(l), byTopic) {
		key.WriteString(f.name + "=" + strconv.Quote(f.value) + " ")
	}
	return key.String()
}
