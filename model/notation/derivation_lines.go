package notation

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/proof"
)

// This file cuts the lines of a derivation into sides, and leaves out the labels, signs and citations round them.

// The signs between two programs: = or ≡, perhaps with the name of a congruence.
var (
	leadingEquals = lazy.Regexp(`^[=≡](?:_? ?\{?(?:spc|sc)\b\}?|ₛₚ꜀|ₛ꜀)?`)
	innerEquals   = lazy.Regexp(`=_\{?(?:spc|sc)\b\}?|\s[=≡](?:spc|sc)?(?:\s|$)`)

	// After a counter, an exponent or a ! no action goes on, so there a sign needs no blanks.
	tightEquals = lazy.Regexp(`(?:# ?\d+|(?:^|;) *!|\^\w+|ω)([=≡])`)
)

// What people write round the programs.
var (
	// stepLabel matches "Step 2: ", "2. " or "Let ", and the E_sc ⊢ that may follow.
	stepLabel = lazy.Regexp(`(?i)^(?:(?:step|answer|solution|proof|derivation) *\d*[:.] +|\d+[.):] +|let +)?` +
		`(?:(?:E_?\{?sp?c\}?)? *(?:⊢|\|-) *)?`)

	// programName matches "X =", and an X by itself. Its group is the name.
	programName = lazy.Regexp(`^(\p{Lu}[\p{Nd}']*) *(?::?=(?:_?(?:spc|sc)\b)?|$)`)

	// decoration matches a line that is empty, underlines something or rules it off.
	decoration = lazy.Regexp(`^(?:[\s^~]*|[\s=_*~-]{3,})$`)

	endOfProof = lazy.Regexp(`(?i)\s+(?:q\.?e\.?d\.?|∎|□)$`)
)

// What krdbg itself prints above a derivation, and after one that has no steps.
var (
	ownHeader = lazy.Regexp(`^(?:(?:first|second)(?:-min)?  +\S` +
		`|(?:single-pass congruent|structurally congruent|behaviourally equivalent) \(\w+\):` +
		`|  (?:the sequences|their second-min forms) first differ at` +
		`|  (?:after .*|at once), A .* and B ` +
		`|  to replay, )`)

	ownConclusion = lazy.Regexp(`   (?:already its [a-z-]+ form|A and B are written alike)$`)
)

func (r *derivationReader) findSides() {
	offset := 0
	for line := range strings.Lines(r.Content) {
		if r.stopped {
			return
		}
		r.readLine(strings.TrimSuffix(line, "\n"), offset)
		offset += len(line)
	}
}

// readLine records the sides and the citations of the line that starts at an offset.
func (r *derivationReader) readLine(line string, offset int) {
	if decoration().MatchString(line) || len(r.sides) == 0 && ownHeader().MatchString(line) {
		return
	}
	code, comment := splitStep(line)

	start := len(code) - len(strings.TrimLeftFunc(code, isBlank))
	start += len(stepLabel().FindString(code[start:]))
	start += r.readName(code[start:])
	hasOnlyComment := start == len(code)
	if sign := leadingEquals().FindString(code[start:]); sign != "" {
		start += len(sign)
		r.pending.equated = true
	}

	cites := r.readSides(offset+start, offset+len(code), strings.HasSuffix(code, ":"))
	if len(r.sides) > proof.MaxSteps+1 {
		cause := fmt.Sprintf("the derivation has more than the limit of %d steps", proof.MaxSteps)
		r.failAtLimit(offset, cause, "Make it shorter.")
	}
	if cites {
		return
	}

	citation := commentCitation().FindString(comment)
	if citation == "" {
		return
	}
	isNumberedHeading := hasOnlyComment && isDigit(rune(citation[0])) // as in // 2. Jumps
	if !isNumberedHeading {
		r.citeInComment(citation, offset+len(code))
	}
}

// splitStep returns a line's code, without a final full stop, comma or QED, and the text of its comment.
func splitStep(line string) (code, comment string) {
	line = ownConclusion().ReplaceAllString(line, "")
	code = withoutComment(line)
	comment = commentText(line[len(code):])

	code = strings.TrimRight(code, " \t")
	code = endOfProof().ReplaceAllString(code, "")
	hasFullStop := strings.HasSuffix(code, ".") && !strings.HasSuffix(code, "..")
	if hasFullStop || strings.HasSuffix(code, ",") { // as the paper ends its lines
		code = code[:len(code)-1]
	}
	return code, comment
}

// readName returns the length of the "X =" with which a line names its program, as in X = a;b, or 0. It also returns 0
// if some step starts with that same X=a, which is then an action.
func (r *derivationReader) readName(code string) int {
	match := programName().FindStringSubmatch(code)
	if match == nil || r.pending.equated || !strings.Contains(match[0], "=") {
		return 0
	}
	withSign, name := match[0], match[1]
	value, _, _ := strings.Cut(code[len(withSign):], ";")
	if r.hasStepTo(name + "=" + strings.TrimSpace(value)) {
		return 0
	}
	// Below another program, the name's = makes a step as well.
	r.pending.equated = r.hasProgram()
	return len(withSign)
}

// hasProgram reports whether some side so far is not prose.
func (r *derivationReader) hasProgram() bool {
	for r.leadingProse < len(r.sides) && r.isProse(r.sides[r.leadingProse]) {
		r.leadingProse++
	}
	return r.leadingProse < len(r.sides)
}

// hasStepTo reports whether some line starts with an = and then the given action.
func (r *derivationReader) hasStepTo(action string) bool {
	if r.signedLines == nil {
		r.signedLines = signedLines(r.Content)
	}
	// In sorted order, the lines that have a prefix come first among those that are not less than it.
	prefix := "=" + action
	i, _ := slices.BinarySearch(r.signedLines, prefix)
	return i < len(r.signedLines) && strings.HasPrefix(r.signedLines[i], prefix)
}

// signedLines returns the lines that start with =, without spaces and sorted. The result is never nil.
func signedLines(text string) []string {
	signed := []string{}
	for line := range strings.Lines(text) {
		if strings.HasPrefix(strings.TrimLeft(line, " "), "=") {
			signed = append(signed, strings.ReplaceAll(line, " ", ""))
		}
	}
	slices.Sort(signed)
	return signed
}

// readSides records the sides between two offsets of a line, and returns what readSide does for the last. Prose stays
// in one piece, even if it has an =. endsInColon says whether the line does, which is a sign of prose.
func (r *derivationReader) readSides(start, end int, endsInColon bool) (cites bool) {
	code := r.Content[start:end]
	isProse := !r.pending.equated && (endsInColon || sentence().MatchString(code))
	if isProse {
		return r.readSide(start, end)
	}
	done := 0 // the offset in code after the last sign, which may reach over the next
	for _, sign := range innerSigns(code) {
		r.readSide(start+done, start+max(int(sign.start), done))
		r.pending.equated = true
		done = max(int(sign.end), done)
	}
	return r.readSide(start+done, end)
}

// readSide records what stands between two = signs: a program, a citation or both. It reports true if it has found a
// citation or prose, so that the line's comment is not to be read as a citation.
func (r *derivationReader) readSide(start, end int) (cites bool) {
	if match := leadingCitation().FindString(r.Content[start:end]); match != "" && r.pending.equated {
		citation := match[:strings.LastIndexByte(match, ' ')] // the match reaches into the program
		r.cite(citation, start)
		start += len(citation)
	}
	code, citation := trailingCitation(strings.TrimRight(r.Content[start:end], " \t"))

	if strings.TrimSpace(code) != "" {
		s := side{start: start, end: start + len(code), equated: r.pending.equated, cited: r.pending.cited}
		r.sides = append(r.sides, s)
		r.pending = side{}
		if !s.equated && r.isProse(s) {
			r.pending.cited = s.cited // it goes on waiting for a program
			return true               // what a heading has in brackets is no rule
		}
	}
	if citation == "" {
		return false
	}
	r.cite(citation, start+len(code))
	return true
}

// innerSigns returns where a line has an = between two programs, as in a;b = a;b;#0.
func innerSigns(code string) []span {
	var signs []span
	for _, match := range innerEquals().FindAllStringIndex(code, -1) {
		signs = append(signs, spanOf(match[0], match[1]))
	}
	if signs != nil && allSeparatePrograms(code, signs) {
		return signs
	}

	var tight []span
	for _, match := range tightEquals().FindAllStringSubmatchIndex(code, -1) {
		start := match[2]
		sign := leadingEquals().FindString(code[start:])
		tight = append(tight, spanOf(start, start+len(sign)))
	}
	return tight
}

// allSeparatePrograms reports whether each sign names a congruence, or has what looks like a program on both sides. Any
// other may be part of an action, as in x = y.
func allSeparatePrograms(code string, signs []span) bool {
	for i, sign := range signs {
		left, right := code[:sign.start], code[sign.end:]
		if i > 0 {
			left = code[signs[i-1].end:sign.start]
		}
		if i+1 < len(signs) {
			right = code[sign.end:signs[i+1].start]
		}
		namesCongruence := strings.Contains(code[sign.start:sign.end], "c") // sc or spc
		if !namesCongruence && (!isProgramOrEmpty(left) || !isProgramOrEmpty(right)) {
			return false
		}
	}
	return true
}

func isProgramOrEmpty(text string) bool {
	code, _ := trailingCitation(strings.TrimSpace(text))
	return strings.ContainsAny(code, ";#!ω^") || strings.TrimSpace(code) == ""
}
