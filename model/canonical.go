package model

// A Form is one of the four canonical forms.
type Form uint8

// The canonical forms.
const (
	First     Form = iota // nothing after the repeater
	FirstMin              // the shortest period, then the shortest prefix
	Second                // First with every jump unchained and as short as it can be
	SecondMin             // the fixed point of Second and FirstMin
)

// Forms returns the four forms in the paper's order.
func Forms() []Form { return []Form{First, FirstMin, Second, SecondMin} }

var formNames = [...]string{
	First:     "first",
	FirstMin:  "first-min",
	Second:    "second",
	SecondMin: "second-min",
}

// String returns the form's name, such as "second-min".
func (f Form) String() string { return formNames[f] }

// Canonical returns p in form f, in time linear in p.Len().
func (p Program) Canonical(f Form) Program {
	switch f {
	case FirstMin:
		return p.firstMin()
	case Second:
		return p.unchain()
	case SecondMin:
		return p.secondMin()
	default:
		return p // every Program is a first canonical form
	}
}
