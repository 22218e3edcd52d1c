package search

import (
	"context"

	"krdbg/model"
	"krdbg/model/service"
)

// A watch is a property that a single configuration can violate.
type watch struct {
	property Property
	subject  string
	action   spots           // of a clash or a forbidden action
	expected service.Setting // of an outcome
	found    *Finding        // or nil
}

func (s *space) setWatches() error {
	for _, expected := range s.options.Expect {
		if err := s.require("expect", expected.Place()); err != nil {
			return err
		}
	}
	s.subjects = map[model.Action]spots{}
	for _, a := range s.options.Exclusive {
		action, err := s.watchAction(Exclusive, a)
		if err != nil {
			return err
		}
		s.subjects[a] = action
	}
	for _, a := range s.options.Never {
		if _, err := s.watchAction(Never, a); err != nil {
			return err
		}
	}
	for _, expected := range s.options.Expect {
		s.watches = append(s.watches, &watch{property: Expect, subject: expected.String(), expected: expected})
	}
	return nil
}

func (s *space) watchAction(p Property, a model.Action) (spots, error) {
	action, err := s.subject(p.String(), a)
	if err != nil {
		return nil, err
	}
	s.watches = append(s.watches, &watch{property: p, subject: a.String(), action: action})
	return action, nil
}

// violates may change the state.
func (s *space) violates(key []byte, w *watch) bool {
	if w.property == Expect {
		return s.isFinal(key) && !s.visitKey(key).Has(w.expected)
	}
	return s.standing(key, w.action).Len() >= w.property.fewestPrograms()
}

// violatesAny is about the watches that have found nothing yet.
func (s *space) violatesAny(key []byte) bool {
	for _, w := range s.watches {
		if w.found == nil && s.violates(key, w) {
			return true
		}
	}
	return false
}

// notice makes a finding for each watch that a configuration is the first to violate.
func (s *space) notice(ctx context.Context, first int) error {
	for _, w := range s.watches {
		if w.found != nil || !s.violates(s.keys.Key(first), w) {
			continue
		}
		node, err := s.earliest(ctx, first, func(node int) bool { return s.violates(s.keys.Key(node), w) })
		if err != nil {
			return err
		}
		f, err := s.findingAt(ctx, w.property, node)
		if err != nil {
			return err
		}
		f.Subject = w.subject
		if w.action != nil {
			f.action = w.action
			f.Programs = s.standing(s.keys.Key(node), w.action)
		}
		w.found = &f
		if s.options.Found != nil {
			s.options.Found(f)
		}
	}
	return nil
}

// findingAt starts one with the best path to a configuration.
func (s *space) findingAt(ctx context.Context, p Property, node int) (Finding, error) {
	path, err := s.path(ctx, node)
	return Finding{Property: p, Path: path, Places: s.places(node)}, err
}

// A Property is something that a system may fail to have.
type Property uint8

// The properties, each named for its failure or its flag.
const (
	Stuck Property = iota
	Exclusive
	Never
	Expect
	Starvation
)

func (p Property) String() string {
	return [...]string{"stuck", "exclusive", "never", "expect", "starvation"}[p]
}

// fewestPrograms is how many must be at an action to violate a property that is about one.
func (p Property) fewestPrograms() int {
	if p == Exclusive {
		return 2
	}
	return 1
}
