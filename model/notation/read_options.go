package notation

import (
	"cmp"
	"fmt"
	"strings"

	"krdbg/model/projection"
)

// A Dialect says how [ParseProgram] reads a text: above all, what becomes of a
// repeater with too few instructions before it.
type Dialect uint8

// The dialects.
const (
	Kr          Dialect = iota // it is refused
	PGLA                       // #0s are put before it until it fits
	AnyNotation                // it is refused, and the text may be in any notation, as for [Parse]
)

// A Language is a name for a way to read programs. The zero value leaves the choice to the text.
type Language struct {
	name     string
	notation projection.Notation
	dialect  Dialect
}

// Languages returns all languages that have a name.
func Languages() []Language {
	all := []Language{{name: "kr"}, {name: "pga"}, {name: "pgla", dialect: PGLA}}
	for _, n := range projection.Notations() {
		if n != projection.Kr {
			all = append(all, Language{name: n.String(), notation: n})
		}
	}
	return all
}

// String returns the language's name, such as "pglb".
func (l Language) String() string { return l.name }

func (l Language) isNamed() bool { return l.name != "" }

// LanguageNamed finds a language by its name, in any letter case.
func LanguageNamed(name string) (Language, error) {
	plain := strings.ToLower(strings.ReplaceAll(name, "_", ""))
	var names []string
	for _, l := range Languages() {
		if l.name == plain {
			return l, nil
		}
		names = append(names, l.name)
	}
	return Language{}, fmt.Errorf("there is no notation %s: choose one of %s", cite(name), strings.Join(names, ", "))
}

// A Use says whether services answer a program's actions.
type Use uint8

// The choices.
const (
	UseByText Use = iota // if the text asks for them, or is in a higher notation
	UseAlways
	UseNever
)

// Options are what is known of a program from outside its text. They win over what the text says.
type Options struct {
	Language Language
	Dialect  Dialect
	Use      Use

	// InSystem is for a program that will run beside others. It has services
	// in use, and is PGLEc if it shows no notation.
	InSystem bool

	// Most is how many instructions each program may have, or 0 for [MaxInstructions].
	Most int
}

// completedBy fills in what the options leave open with what a text's directive says.
func (o Options) completedBy(d Directive) Options {
	o.Language = cmp.Or(o.Language, d.Language)
	o.Use = cmp.Or(o.Use, d.Use)
	if o.Use == UseByText && d.Flags.Searches() {
		o.Use = UseAlways
	}
	return o
}

// forNotation returns the options for parsing a program in the notation n.
func (o Options) forNotation(n projection.Notation) parserOptions {
	use := o.Use == UseAlways
	if o.Use == UseByText {
		use = o.InSystem || n != projection.Kr
	}
	return parserOptions{
		notation: n,
		dialect:  max(o.Dialect, o.Language.dialect), // either may ask for more than plain K_r
		use:      use,
		most:     o.Most,
	}
}

// parserOptions say how a parser reads a text. Unlike [Options], they leave nothing to the text.
type parserOptions struct {
	notation projection.Notation
	dialect  Dialect
	use      bool // whether services are in use
	most     int  // the most instructions, or 0 for MaxInstructions
}

func (o parserOptions) isHigher() bool { return o.notation != projection.Kr }

// limit returns how many instructions the program may have.
func (o parserOptions) limit() int {
	if o.most == 0 {
		return MaxInstructions
	}
	return min(o.most, MaxInstructions)
}
