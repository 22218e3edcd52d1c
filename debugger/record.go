package debugger

import (
	"sort"

	"krdbg/model/service"
)

// A record is what a timeline keeps beside each program's history. All of it is in the order of the timeline's steps.
type record struct {
	stretches []stretch
	own       []ownAction
	failures  []failure
}

// A stretch is steps that one program takes in a row, up to the next stretch. A single program has just one.
type stretch struct {
	at, from int32 // its first step, on the timeline and in the program
	program  int8  // or yours
}

// byUser is the program of a stretch that is one action of the user's own.
const byUser = -1

type failure struct {
	at int32
	service.Failure
}

// write records the step that the runner has just taken.
func (t *Timeline) write(program, index int, r service.Result) {
	d, at := t.programs[program], int32(t.end.Steps-1)
	if n := len(t.record.stretches); n == 0 || int(t.record.stretches[n-1].program) != program {
		t.record.stretches = append(t.record.stretches, stretch{at, int32(d.end.Step - 1), int8(program)})
		d.history.stretches = append(d.history.stretches, int32(n))
	}
	tested := d.code.Program.At(index).IsTest()
	if d.history.add(d.end, tested, r.Reply); !tested && r.Failure != (service.Failure{}) {
		t.record.failures = append(t.record.failures, failure{at, r.Failure})
	}
}

// countBefore counts the items of a list that come before a step.
func countBefore[T any](list []T, steps int64, at func(T) int32) int {
	if n := len(list); n == 0 || int64(at(list[n-1])) < steps {
		return n
	}
	return sort.Search(len(list), func(i int) bool { return int64(at(list[i])) >= steps })
}

func (r *record) stretchesBefore(steps int64) int {
	return countBefore(r.stretches, steps, func(s stretch) int32 { return s.at })
}

func (r *record) ownBefore(steps int64) int {
	return countBefore(r.own, steps, func(o ownAction) int32 { return o.at })
}

func (r *record) failuresBefore(steps int64) int {
	return countBefore(r.failures, steps, func(f failure) int32 { return f.at })
}

// failureAt returns the zero value unless a step failed without a sound.
func (r *record) failureAt(at int64) service.Failure {
	if i := r.failuresBefore(at+1) - 1; i >= 0 && int64(r.failures[i].at) == at {
		return r.failures[i].Failure
	}
	return service.Failure{}
}

func (r *record) cut(steps int64) {
	r.stretches, r.own, r.failures = r.stretches[:r.stretchesBefore(steps)], r.own[:r.ownBefore(steps)], r.failures[:r.failuresBefore(steps)]
}

// When returns which of the timeline's steps one of the program's is. Past the record it is the record's end.
func (d *Debugger) When(step int64) int64 {
	all, own := d.timeline.record.stretches, d.history.stretches
	if step >= d.end.Step {
		return d.timeline.end.Steps
	}
	s := all[own[countBefore(own, step+1, func(i int32) int32 { return all[i].from })-1]]
	return int64(s.at) + step - int64(s.from)
}

// stepsBefore returns how many of the timeline's first steps are the program's.
func (d *Debugger) stepsBefore(steps int64) int64 {
	all, own := d.timeline.record.stretches, d.history.stretches
	n := countBefore(own, steps, func(i int32) int32 { return all[i].at })
	if n == 0 {
		return 0
	}
	if next := int(own[n-1]) + 1; next < len(all) {
		steps = min(steps, int64(all[next].at))
	}
	return int64(all[own[n-1]].from) + steps - int64(all[own[n-1]].at)
}
