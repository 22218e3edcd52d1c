package grade

// A Kind is a kind of exercise.
type Kind uint8

// The kinds, by what the model answer is.
const (
	Derivation Kind = iota
	Specification
	Inputs // a program that computes something
	Program
	System
)

func (k Kind) String() string {
	return [...]string{"derivation", "specification", "inputs", "program", "system"}[k]
}

// kinds has what each is called in a sentence, and the flags that can ask something of it.
var kinds = [...]struct {
	words string
	flags []string
}{
	Derivation:    {"a derivation", []string{"from", "to", "allow-leaps"}},
	Specification: {"a thread specification", nil},
	Inputs:        {"a program with --for or --result", []string{"for", "result", "max-length"}},
	Program:       {"a single program", []string{"relation", "max-length"}},
	System:        {"a system", []string{"for", "result", "exclusive", "never", "expect", "starvation", "progress"}},
}
