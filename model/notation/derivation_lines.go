package notation

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/proof"
)

// This file finds the programs of a derivation among all else that people write round them.

const headingWords = `exercise|question|problem|assignment|homework|task|name|student|opgave|aufgabe`

var (
	equals      = lazy.Regexp(`^[=≡](?:_? ?\{?(?:spc|sc)\b\}?|ₛₚ꜀|ₛ꜀)?`)
	innerEquals = lazy.Regexp(`=_\{?(?:spc|sc)\b\}?|\s[=≡](?:spc|sc)?(?:\s|$)`)
	// After a counter, an exponent or a ! no action goes on, so there a sign needs no blanks.
	tightEquals   = lazy.Regexp(`(?:# ?\d+|(?:^|;) *!|\^\w+|ω)([=≡])`)
	label         = lazy.Regexp(`(?i)^(?:(?:step|answer|solution|proof|derivation) *\d*[:.] +|\d+[.):] +|let +)?(?:(?:E_?\{?sp?c\}?)? *(?:⊢|\|-) *)?`)
	programName   = lazy.Regexp(`^(\p{Lu}[\p{Nd}']*) *(?::?=(?:_?(?:spc|sc)\b)?|$)`)
	decoration    = lazy.Regexp(`^(?:[\s^~]*|[\s=_*~-]{3,})$`)
	closing       = lazy.Regexp(`(?i)\s+(?:q\.?e\.?d\.?|∎|□)$`)
	heading       = lazy.Regexp(`(?i)^(?:` + headingWords + `|answer|solution|proof|derivation)\b(?: |:|$)`)
	headedProgram = lazy.Regexp(`(?i)^(?:` + headingWords + `) *[\w.]*: +`)
	sentence      = lazy.Regexp(`^\p{Lu}\pL*[,:]? +\pL+[,:]? +[^=;]|(?i)^(?:` + headingWords + `)[ :]|^(?:so|hence|thus|therefore),? `)
	programLike   = lazy.Regexp(`;|^[-+−!(\\|⟦$]|^# ?\d|[ω^]`)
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
	sides   []side
	pending side     // the sign and the citation that wait for the next program
	prose   int      // how many of the first sides are known to be that
	signed  []string // the lines that start with =, without blanks and sorted; nil until they are needed
}

func (r *derivationReader) text(s side) string { return strings.TrimSpace(r.Content[s.start:s.end]) }

// line notes the programs on a line.
func (r *derivationReader) line(line string, offset int) {
	if decoration().MatchString(line) || len(r.sides) == 0 && ownHeader().MatchString(line) {
		return
	}
	line = ownConclusion().ReplaceAllString(line, "")
	code := line[:CommentIn(line)]
	comment := strings.TrimSpace(line[len(code)+commentMark(line[len(code):]):])
	if code = closing().ReplaceAllString(strings.TrimRight(code, " \t"), ""); strings.HasSuffix(code, ",") || strings.HasSuffix(code, ".") && !strings.HasSuffix(code, "..") {
		code = code[:len(code)-1] // as the paper ends its lines
	}
	start := len(code) - len(strings.TrimLeftFunc(code, showsNothing))
	start += len(label().FindString(code[start:]))
	start += r.name(code[start:])
	sign := equals().FindString(code[start:])
	start, r.pending.equated = start+len(sign), r.pending.equated || sign != ""
	alone := start == len(code) && sign == ""
	if r.pending.equated || !sentence().MatchString(code[start:]) && !strings.HasSuffix(code, ":") {
		for _, at := range innerSigns(code, start) {
			r.piece(offset+start, offset+at[0])
			start, r.pending.equated = at[1], true
		}
	}
	cites := r.piece(offset+start, offset+len(code))
	if len(r.sides) > proof.MaxSteps+1 {
		r.giveUp(offset, fmt.Sprintf("the derivation has more than the limit of %d steps", proof.MaxSteps), "Make it shorter.")
	}
	if words := commentCitation().FindString(comment); !cites && words != "" && (!alone || !isDigit(rune(words[0]))) {
		r.cite(words, offset+len(code), true)
	}
}

// name returns the length of the name that a line gives its program, as in X = a;b, unless steps have that as an action.
func (r *derivationReader) name(code string) int {
	m := programName().FindStringSubmatch(code)
	if m == nil || r.pending.equated || !strings.Contains(m[0], "=") {
		return 0
	}
	rest, _, _ := strings.Cut(code[len(m[0]):], ";")
	if r.hasStepTo(m[1] + "=" + strings.TrimSpace(rest)) {
		return 0
	}
	for r.prose < len(r.sides) && r.isProse(r.sides[r.prose]) {
		r.prose++
	}
	r.pending.equated = r.prose < len(r.sides)
	return len(m[0])
}

// hasStepTo reports whether some step leads to a program that starts with an action.
func (r *derivationReader) hasStepTo(action string) bool {
	if r.signed == nil {
		r.signed = []string{}
		for line := range strings.Lines(r.Content) {
			if strings.HasPrefix(strings.TrimLeft(line, " "), "=") {
				r.signed = append(r.signed, strings.ReplaceAll(line, " ", ""))
			}
		}
		slices.Sort(r.signed)
	}
	i, _ := slices.BinarySearch(r.signed, "="+action)
	return i < len(r.signed) && strings.HasPrefix(r.signed[i], "="+action)
}

// piece notes what stands between two signs: a program, a citation or both. It reports whether that cites.
func (r *derivationReader) piece(start, end int) (cites bool) {
	if words := leadingCitation().FindString(r.Content[start:end]); words != "" && r.pending.equated {
		words = words[:strings.LastIndexByte(words, ' ')]
		r.cite(words, start, false)
		start += len(words)
	}
	code, words := trailingCitation(strings.TrimRight(r.Content[start:end], " \t"))
	if s := (side{start, start + len(code), r.pending.equated, r.pending.cited}); r.text(s) != "" {
		if r.sides, r.pending = append(r.sides, s), (side{}); !s.equated && r.isProse(s) {
			r.pending.cited = s.cited
			return true // what a heading has in brackets is no rule
		}
	}
	if words != "" {
		r.cite(words, start+len(code), false)
	}
	return words != ""
}

// cite gives a citation to the program after the last sign.
func (r *derivationReader) cite(words string, offset int, inComment bool) {
	if len(r.sides) == 0 {
		return
	}
	switch last, rules := &r.sides[len(r.sides)-1], r.cited(words, offset); {
	case r.pending.equated, inComment && last.cited != nil:
		r.pending.cited = append(r.pending.cited, rules...)
	case last.cited != nil:
		r.fail(offset, "it is not clear which line this citation is for", "Put it at the end of its line.")
	default:
		last.cited = rules
	}
}

// innerSigns finds the = of X = Y on one line. It is an action's, as in x = y, unless what it parts looks like programs.
func innerSigns(code string, start int) [][]int {
	rest := code[start:]
	signs := innerEquals().FindAllStringIndex(rest, -1)
	isProgram := func(text string) bool {
		text, _ = trailingCitation(strings.TrimSpace(text))
		return strings.ContainsAny(text, ";#!ω^") || strings.TrimSpace(text) == ""
	}
	for i, last := 0, 0; i < len(signs); i++ {
		at, end := signs[i], len(rest)
		if i+1 < len(signs) {
			end = signs[i+1][0]
		}
		if !strings.Contains(rest[at[0]:at[1]], "c") && (!isProgram(rest[last:at[0]]) || !isProgram(rest[at[1]:end])) {
			signs = nil
		}
		last = at[1]
	}
	if signs == nil {
		for _, at := range tightEquals().FindAllStringSubmatchIndex(rest, -1) {
			signs = append(signs, []int{at[2], at[2] + len(equals().FindString(rest[at[2]:]))})
		}
	}
	for i, last := 0, 0; i < len(signs); i++ {
		signs[i][0], signs[i][1], last = max(signs[i][0], last)+start, max(signs[i][1], last)+start, max(signs[i][1], last)
	}
	return signs
}
