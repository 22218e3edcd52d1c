package notation

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/model/projection"
)

// A Dialect says how [ParseProgram] reads a text: above all, what becomes of a repeater with too few instructions before it.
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

// Languages returns all that have a name.
func Languages() []Language {
	all := []Language{{name: "kr"}, {name: "pga"}, {name: "pgla", dialect: PGLA}}
	for _, n := range projection.Notations()[1:] {
		all = append(all, Language{name: n.String(), notation: n})
	}
	return all
}

// String returns the language's name, such as "pglb".
func (l Language) String() string { return l.name }

// LanguageNamed finds a language by its name, in any letter case.
func LanguageNamed(name string) (Language, error) {
	all, plain := Languages(), strings.ToLower(strings.ReplaceAll(name, "_", ""))
	if i := slices.IndexFunc(all, func(l Language) bool { return l.name == plain }); i >= 0 {
		return all[i], nil
	}
	return Language{}, fmt.Errorf("there is no notation %s: choose one of %s", cite(name), strings.ReplaceAll(strings.Trim(fmt.Sprint(all), "[]"), " ", ", "))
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

	// InSystem is for a program that will run beside others. It has services in use, and is PGLEc if it shows no notation.
	InSystem bool

	// Most is how many instructions each program may have, or 0 for [MaxInstructions].
	Most int
}
