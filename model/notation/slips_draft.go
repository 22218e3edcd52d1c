package notation

import (
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/service"
)

// A draft is the mend of one slip, while it is worked out.
type draft struct {
	adviser
	slips         []compiledSlip // handed in, since the table names the draft's methods and Go allows no cycle there
	before, after string         // the text on each side of the instruction
	sign          string         // that it has, or ""

	written string   // the instruction without its sign
	groups  []string // of the pattern that it matches, from 1
}

const inSteps = "Work it out in steps, with one action each. `krdbg help services` lists the actions."

// match finds the slip that an instruction is.
func (d *draft) match(written string) (slip, bool) {
	d.written = written
	for _, s := range d.slips {
		if s.when > d.on {
			continue
		}
		d.groups = s.FindStringSubmatch(written)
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
		if mark == "¤" {
			return d.fresh("n")
		}
		group := d.groups[mark[1]-'0']
		if strings.Contains(template, "`"+mark+"`") {
			return strings.TrimSpace(group)
		}
		return group
	})
}

func (d *draft) mend(s slip) string {
	switch {
	case s.mender != nil:
		return s.mender(d)
	case s.code != "":
		return d.instead(strings.TrimSpace(d.fill(s.code)))
	}
	return d.fill(s.mend)
}

// instead says to write one instruction, or else what to write for that. Each round takes away what its slip has matched, so this ends.
func (d *draft) instead(code string) string {
	code = d.plainConstants(code)
	if d.sign != "" {
		d.written = code
		return d.test()
	}
	action, readable := ParseAction(code)
	served := readable && isServed(action.String())
	// A service takes n-m for one name, and what follows a % for a comment.
	if !served || strings.ContainsAny(code, "-%") && !strings.Contains(code, `"`) {
		d.on = computing
		if s, ok := d.match(code); ok {
			return d.mend(s)
		}
	}
	if !served && (!readable || service.Resembles(action.String())) {
		return inSteps
	}
	return write(code)
}

func write(instructions ...string) string { return "Write `" + strings.Join(instructions, "; ") + "`." }

var wordOrString = lazy.Regexp(`"[^"]*"|[\pL\pN_.]+`)

// plainConstants writes True, None and the like as they are written here.
func (d *draft) plainConstants(code string) string {
	return wordOrString().ReplaceAllStringFunc(code, func(word string) string {
		if ours, ok := foreignConstants[strings.ToLower(word)]; ok && !d.hasValue(word) {
			return ours
		}
		return word
	})
}
