package notation

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"krdbg/model"
	"krdbg/model/internal/lazy"
	"krdbg/model/proof"
)

// A Line is one program of a derivation that somebody wrote.
type Line struct {
	Number     int // in the text
	Expression model.Expression
	Cited      []proof.Rule
}

const (
	ruleName   = `(?:\?|(?:PGA|pga) ?\d|\d+|unfold\w*(?: property)?|prop\w*\.? ?1)`
	citedRule  = `(?:(?:axioms?|ax\.?|rules?) *)?[(\[{]? *` + ruleName + ` *[)\]}]?`
	citedRules = citedRule + `(?: *(?:,|and|\+|&|then)? *` + citedRule + `)*`
)

var (
	// A bare number is no citation after a program: it would be one after # 2 as well.
	citation        = lazy.Regexp(`(?i)(?:\s+|^)((?:by |using |axioms? *|ax\. *|rules? *|[(\[{]|unfold|prop\w*\.? ?1|pga ?\d).*)$`)
	wholeCitation   = lazy.Regexp(`(?i)^(?:(?:by|using) +(?:the +)?)?` + citedRules + `[.,]?$`)
	commentCitation = lazy.Regexp(`(?i)^(?:(?:by|using) +(?:the +)?` + citedRules + `|` + citedRules + `[.,]?$|(?:axioms? *\(?|\()\d+\)?|unfold\w*)`)
	ruleIn          = lazy.Regexp(`(?i)` + ruleName)

	equals        = lazy.Regexp(`^[=≡](?:_? ?\{?(?:spc|sc)\b\}?|ₛₚ꜀|ₛ꜀)?`)
	innerEquals   = lazy.Regexp(`=_\{?(?:spc|sc)\b\}?|\s[=≡](?:spc|sc)?(?:\s|$)`)
	turnstile     = lazy.Regexp(`^(?:E_?\{?sp?c\}?)? *(?:⊢|\|-) *`)
	carets        = lazy.Regexp(`^[\s^~]*$`)
	ownHeader     = lazy.Regexp(`^(?:(?:first|second)(?:-min)?  +\S|(?:single-pass congruent|structurally congruent|behaviourally equivalent) \(\w+\):|  (?:the sequences|their second-min forms) first differ at|  (?:after .*|at once), A .* and B |  to replay, )`)
	ownConclusion = lazy.Regexp(`   (?:already its [a-z-]+ form|A and B are written alike)$`)
)

// A side is the text of one program of a derivation.
type side struct {
	start, end int
	equated    bool // whether an = stands before it
	cited      []proof.Rule
}

type derivationReader struct {
	scanner
	sides []side
}

// ParseDerivation reads a chain of programs in K_r or PGA, each but the first after an =, and
// perhaps with a citation. Titles, comments and what `--explain` adds are passed over. Its error is an [*Error].
func ParseDerivation(t Text, dialect Dialect) ([]Line, error) {
	var sides []side
	lines, latex, err := orLaTeX(t, false, func(t Text) (lines []Line, err error) {
		lines, sides, err = parseDerivation(t, dialect)
		return lines, err
	})
	place := t.start()
	for i := range lines {
		offset := sides[i].start
		if latex != nil {
			offset = max(latex.origin(offset), place.Offset)
		}
		place = place.advanced(t.Content, offset)
		lines[i].Number = place.Line
	}
	return lines, err
}

func parseDerivation(t Text, dialect Dialect) ([]Line, []side, error) {
	r := derivationReader{scanner: scanner{Text: t}}
	r.checkCharacters()
	offset, pending := 0, false
	for line := range strings.Lines(r.Content) {
		if !r.stopped {
			pending = r.line(strings.TrimSuffix(line, "\n"), offset, pending)
		}
		offset += len(line)
	}
	lines, total, sides := []Line{}, 0, r.withoutTitles()
	for _, at := range sides {
		if r.stopped {
			break
		}
		x := r.program(at, dialect)
		if total += len(x); total > proof.MaxInstructions {
			r.giveUp(at.start, fmt.Sprintf("the derivation has more than the limit of %d instructions in all its lines", proof.MaxInstructions), "Make it shorter.")
		}
		lines = append(lines, Line{Expression: x, Cited: at.cited})
	}
	if len(lines) == 0 && len(r.errors) == 0 {
		r.fail(0, "there is no derivation here", "Write a program, and below it a line for each step, such as = a;#0;\\\\#1  by (6).")
	}
	if len(r.errors) > 0 {
		return nil, nil, &Error{r.errors}
	}
	return lines, sides, nil
}

// line notes the programs on a line. Pending says that the line before ended in an =, and is returned for the next.
func (r *derivationReader) line(line string, offset int, pending bool) bool {
	if carets().MatchString(line) || len(r.sides) == 0 && ownHeader().MatchString(line) {
		return pending
	}
	code, cited := r.citation(ownConclusion().ReplaceAllString(line, ""), offset)
	if code = strings.TrimRight(code, " \t"); strings.HasSuffix(code, ",") || strings.HasSuffix(code, ".") && !strings.HasSuffix(code, "..") {
		code = code[:len(code)-1] // as the paper ends its lines
	}
	if strings.TrimSpace(code) == "" {
		switch n := len(r.sides) - 1; {
		case n < 0 || cited == nil || commentMark(strings.TrimSpace(line)) > 0:
		case r.sides[n].cited != nil:
			r.fail(offset, "it is not clear which line this citation is for", "Put it at the end of its line.")
		default:
			r.sides[n].cited = cited
		}
		return pending
	}
	start := len(code) - len(strings.TrimLeftFunc(code, func(c rune) bool { return isSpace(c) || isInvisible(c) }))
	start += len(turnstile().FindString(code[start:]))
	sign := equals().FindString(code[start:])
	start, pending = start+len(sign), pending || sign != ""
	for _, at := range r.innerSigns(code, start) {
		r.sides = append(r.sides, side{start: offset + start, end: offset + at[0], equated: pending})
		start, pending = at[1], true
	}
	if rest := strings.TrimSpace(code[start:]); rest == "" {
		return true
	}
	r.sides = append(r.sides, side{offset + start, offset + len(code), pending, cited})
	if len(r.sides) > proof.MaxSteps+1 {
		r.giveUp(offset, fmt.Sprintf("the derivation has more than the limit of %d steps", proof.MaxSteps), "Make it shorter.")
	}
	return false
}

// innerSigns finds the = of X = Y on one line. It is an action's, as in x = y, unless what it parts looks like programs.
func (r *derivationReader) innerSigns(code string, start int) [][]int {
	signs := innerEquals().FindAllStringIndex(code[start:], -1)
	last := 0
	for i, at := range signs {
		rest := code[start+at[1]:]
		if i+1 < len(signs) {
			rest = code[start+at[1] : start+signs[i+1][0]]
		}
		isProgram := func(text string) bool { return strings.ContainsAny(text, ";#!ω^") || strings.TrimSpace(text) == "" }
		if !strings.Contains(code[start+at[0]:start+at[1]], "c") && (!isProgram(code[start+last:start+at[0]]) || !isProgram(rest)) {
			return nil
		}
		last = at[1]
	}
	for _, at := range signs {
		at[0], at[1] = at[0]+start, at[1]+start
	}
	return signs
}

// citation parts a line into its code, and the rules that it or its comment cites.
func (r *derivationReader) citation(line string, offset int) (code string, cited []proof.Rule) {
	code = line[:CommentIn(line)]
	comment := line[len(code):]
	words := commentCitation().FindString(strings.TrimSpace(comment[commentMark(comment):]))
	const longest = 200
	for from := max(len(code)-longest, 0); ; {
		at := citation().FindStringSubmatchIndex(strings.TrimRight(code[from:], " \t"))
		if at == nil {
			break
		}
		candidate, before := code[from+at[2]:from+at[3]], strings.TrimSpace(code[:from+at[2]])
		// An action may be called unfold, and a PGA term may stand in brackets.
		if apart := at[0] < at[2] || from == 0; apart && (before != "" || len(r.sides) > 0) && wholeCitation().MatchString(candidate) && !strings.HasSuffix(before, ";") && !equals().MatchString(before[max(len(before)-1, 0):]) {
			code, words = code[:from+at[0]], candidate
			break
		}
		from += at[2] + 1
	}
	for _, name := range ruleIn().FindAllString(strings.ToLower(words), -1) {
		rules := rulesNamed(name)
		if cited = append(cited, rules...); rules == nil && !strings.HasPrefix(name, "pga") && name != "?" {
			r.fail(offset+len(code), "there is no axiom ("+shorten(name, 20)+")", "Cite one of (1) to (7), or unfolding.")
		}
	}
	return code, cited
}

func rulesNamed(name string) []proof.Rule {
	switch name = strings.ReplaceAll(name, " ", ""); {
	case len(name) == 1 && '1' <= name[0] && name[0] <= '7':
		return []proof.Rule{proof.Rule(name[0] - '0')}
	case name[0] == 'u' || strings.HasPrefix(name, "prop"):
		return []proof.Rule{proof.Unfold}
	}
	return map[string][]proof.Rule{"pga2": {proof.Axiom1}, "pga3": {proof.Axiom2}, "pga4": {proof.Axiom3, proof.Unfold}}[name]
}

// withoutTitles drops the lines with no ; that stand above the first program.
func (r *derivationReader) withoutTitles() []side {
	sides := r.sides
	anyEquated := slices.ContainsFunc(sides, func(w side) bool { return w.equated })
	for len(sides) > 1 && !sides[0].equated {
		text := strings.TrimSpace(r.Content[sides[0].start:sides[0].end])
		if isProse := strings.HasSuffix(text, ":") || !strings.ContainsAny(text, ";#") && (anyEquated || strings.Contains(text, " ")); !isProse ||
			sides[1].equated && !strings.HasSuffix(text, ":") {
			break
		}
		sides = sides[1:]
	}
	return sides
}

// program reads one side. It refuses a remark that would pass for part of an action, since a verdict on a misreading would be wrong.
func (r *derivationReader) program(at side, dialect Dialect) model.Expression {
	text := Text{Content: r.Content[at.start:at.end]}
	source, err := reading{dialect: dialect}.parse(text)
	if refusal, ok := errors.AsType[*Error](err); ok {
		d := refusal.Diagnostics[0]
		r.fail(at.start+d.Offset, d.Cause, d.Mend)
		return nil
	}
	for _, d := range source.Warnings {
		if gap := text.Content[:d.Offset]; strings.HasSuffix(gap, "  ") || strings.HasSuffix(gap, "\t") || strings.HasPrefix(text.Content[d.Offset:], "by ") {
			r.fail(at.start+d.Offset, "this is neither part of the program nor a citation", "Cite a rule as in by (3) or unfold, and start a remark with //.")
		}
	}
	return source.Expression()
}
