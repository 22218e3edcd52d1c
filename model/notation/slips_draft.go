package notation

import (
	"regexp"
	"strings"
	"sync"

	"krdbg/internal/lazy"
	"krdbg/model/service"
)

// This file finds the row of the table that an instruction matches, and fills in its cause and its mend.

// A compiledSlip has the regular expression that its pattern stands for.
type compiledSlip struct {
	slip
	regexp *regexp.Regexp
}

var compiledSlips = sync.OnceValue(func() []compiledSlip {
	compiled := make([]compiledSlip, len(slips))
	for i, s := range slips {
		compiled[i] = compiledSlip{s, compileSlip(s.pattern)}
	}
	return compiled
})

// compileSlip returns the expression for a whole text that a slip's pattern stands for.
func compileSlip(pattern string) *regexp.Regexp {
	const path = `[\pL_][\pL\pN\pM_]*(?:\.[\pL_][\pL\pN\pM_]*)*`
	const value = `(?:` + path + `|\d+|"[^"]*")`
	parts := strings.NewReplacer("E", `(?:`+path+`)`, "V", value, " ", `\s*`)
	return regexp.MustCompile(`^(?:` + parts.Replace(pattern) + `)$`)
}

// A draft is the mend of one slip, while it is worked out.
type draft struct {
	adviser
	slips         []compiledSlip // handed in, since the table names the draft's methods and Go allows no cycle there
	before, after string         // the text on each side of the instruction
	sign          string         // the instruction's sign, or ""

	written string   // the instruction without its sign
	groups  []string // the groups of the pattern that it matches, from 1
	rounds  int      // how often it has been rewritten
}

// match returns the first slip that an instruction matches, and whether there is one. It sets d.written and d.groups.
func (d *draft) match(written string) (slip, bool) {
	d.written = written
	for _, s := range d.slips {
		if s.when > d.occasion {
			continue
		}
		d.groups = s.regexp.FindStringSubmatch(written)
		if d.groups != nil && (s.only == nil || s.only(d)) {
			return s.slip, true
		}
	}
	return slip{}, false
}

var placeholder = lazy.Regexp(`\$\d|¤`)

// fill puts the groups in a template, and a fresh name for each ¤.
func (d *draft) fill(template string) string {
	return placeholder().ReplaceAllStringFunc(template, func(mark string) string {
		return d.valueOf(mark, template)
	})
}

// valueOf returns what a placeholder of a template stands for. A group that stands alone in backquotes is trimmed.
func (d *draft) valueOf(mark, template string) string {
	if mark == "¤" {
		return d.freshName("n")
	}
	group := d.groups[mark[1]-'0']
	if strings.Contains(template, "`"+mark+"`") {
		return strings.TrimSpace(group)
	}
	return group
}

// mend returns the mend of s, which must be the slip last matched, since d.groups are filled into it.
func (d *draft) mend(s slip) string {
	switch {
	case s.mender != nil:
		return s.mender(d)
	case s.code != "":
		return d.suggest(strings.TrimSpace(d.fill(s.code)))
	}
	return d.fill(s.mend)
}

// mostRounds limits the rewriting of a mend, which may go in a circle: `incr t²` is a slip, and is its own mend.
const mostRounds = 32

const workItOut = "Work it out in steps, with one action each. `krdbg help services` lists the actions."

// suggest returns a mend that says to write code or, if code is a slip too, the mend of that slip.
func (d *draft) suggest(code string) string {
	d.rounds++
	if d.rounds > mostRounds {
		return workItOut
	}
	code = d.plainConstants(code)
	if d.sign != "" {
		d.written = code
		return d.test()
	}

	action, readable := ParseAction(code)
	served := readable && isServed(action.String())
	// A service takes n-m for one name, and what follows a % for a comment.
	mayBeMisread := strings.ContainsAny(code, "-%") && !strings.Contains(code, `"`)
	if !served || mayBeMisread {
		d.occasion = computing
		if s, ok := d.match(code); ok {
			return d.mend(s)
		}
	}
	if !served && (!readable || service.Resembles(action.String())) {
		return workItOut
	}
	return writeMend(code)
}

func writeMend(code string) string { return "Write `" + code + "`." }

// foreignConstants maps other languages' names for our constants, in lower case, to ours.
var foreignConstants = map[string]string{
	"true":      "true",
	"false":     "false",
	"null":      "null",
	"none":      "null",
	"nil":       "null",
	"nullptr":   "null",
	"undefined": "null",
	"new":       "new",
}

var wordOrString = lazy.Regexp(`"[^"]*"|[\pL\pN_.]+`)

// plainConstants writes True, None and the like as they are written here, unless they name a focus.
func (d *draft) plainConstants(code string) string {
	return wordOrString().ReplaceAllStringFunc(code, func(word string) string {
		if ours, ok := foreignConstants[strings.ToLower(word)]; ok && !d.hasValue(word) {
			return ours
		}
		return word
	})
}

// followsBareTest reports whether the instruction before this one is a test with no block.
func (d *draft) followsBareTest() bool {
	before := strings.TrimSuffix(d.before, ";")
	previous := before[strings.LastIndexAny(before, statementEnds)+1:]
	return hasAnyPrefix(strings.TrimSpace(previous), "+", "-")
}
