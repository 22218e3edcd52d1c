package search

import (
	"context"
	"fmt"

	"krdbg/model"
	"krdbg/model/service"
)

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

var propertyNames = [...]string{
	Stuck:      "stuck",
	Exclusive:  "exclusive",
	Never:      "never",
	Expect:     "expect",
	Starvation: "starvation",
}

// String returns the property's name in small letters.
func (p Property) String() string {
	if int(p) >= len(propertyNames) {
		return fmt.Sprintf("Property(%d)", uint8(p))
	}
	return propertyNames[p]
}

// fewestPrograms returns how many programs must stand at the action to violate Exclusive or Never.
func (p Property) fewestPrograms() int {
	if p == Exclusive {
		return 2
	}
	return 1
}

// A watch is a property that a single configuration can violate. Every configuration is checked
// against it before it is expanded, until one violates it. So a complete search misses no violation.
type watch struct {
	property Property
	subject  string
	action   spots           // for Exclusive and Never: where the action stands
	expected service.Setting // for Expect
	found    *Finding        // or nil
}

// setWatches makes the watches that the options ask for, in the order in which their findings are listed.
func (s *space) setWatches() error {
	for _, expected := range s.options.Expect {
		if err := s.requirePlace("expect", expected.Place()); err != nil {
			return err
		}
	}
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

// watchAction adds a watch that is about an action, and returns the action's spots. It fails if no program has any.
func (s *space) watchAction(p Property, a model.Action) (spots, error) {
	action, err := s.requireAction(p.String(), a)
	if err != nil {
		return nil, err
	}
	s.watches = append(s.watches, &watch{property: p, subject: a.String(), action: action})
	return action, nil
}

// violates reports whether the configuration with a key violates a watch. It may visit that configuration.
func (s *space) violates(key []byte, w *watch) bool {
	if w.property == Expect {
		return s.isFinal(key) && !s.visitKey(key).Has(w.expected)
	}
	return s.programsAt(key, w.action).Len() >= w.property.fewestPrograms()
}

// violatesAny reports whether the configuration with a key violates a watch that has found nothing yet.
func (s *space) violatesAny(key []byte) bool {
	for _, w := range s.watches {
		if w.found == nil && s.violates(key, w) {
			return true
		}
	}
	return false
}

// recordViolations makes a finding for each watch that a configuration is the first to violate.
func (s *space) recordViolations(ctx context.Context, node int) error {
	for _, w := range s.watches {
		if w.found != nil || !s.violates(s.keys.Key(node), w) {
			continue
		}
		f, err := s.bestViolation(ctx, w, node)
		if err != nil {
			return err
		}
		w.found = &f
		if s.options.Found != nil {
			s.options.Found(f)
		}
	}
	return nil
}

// bestViolation returns the finding of a watch, given the first configuration that violates it. No violation takes
// fewer turns than that one. But another in the same level may take fewer switches, and the whole level is
// known by the time that any of it is expanded. So exploring further would not give a better finding.
func (s *space) bestViolation(ctx context.Context, w *watch, first int) (Finding, error) {
	violates := func(node int) bool { return s.violates(s.keys.Key(node), w) }
	node, err := s.bestNode(ctx, first, violates)
	if err != nil {
		return Finding{}, err
	}
	f, err := s.findingAt(ctx, w.property, node)
	if err != nil {
		return Finding{}, err
	}
	f.Subject = w.subject
	f.watch = w
	if w.action != nil {
		f.Programs = s.programsAt(s.keys.Key(node), w.action)
	}
	return f, nil
}

// watchedFindings returns what the watches have found.
func (s *space) watchedFindings() []Finding {
	var findings []Finding
	for _, w := range s.watches {
		if w.found != nil {
			findings = append(findings, *w.found)
		}
	}
	return findings
}
