package notation

import (
	"slices"
	"strings"

	"krdbg/internal/lazy"
)

// This file decides which sides make up a derivation's chain, and which are prose.

const headingWords = `exercise|question|problem|assignment|homework|task|name|student|opgave|aufgabe`

var (
	// heading matches a text that starts with a word such as Exercise or Proof.
	heading = lazy.Regexp(`(?i)^(?:` + headingWords + `|answer|solution|proof|derivation)\b(?: |:|$)`)

	// inlineHeading matches the "Exercise 2: " before a program on the same line.
	inlineHeading = lazy.Regexp(`(?i)^(?:` + headingWords + `) *[\w.]*: +`)

	sentence = lazy.Regexp(`^\p{Lu}\pL*[,:]? +\pL+[,:]? +[^=;]` + // three words, the first with a capital
		`|(?i)^(?:` + headingWords + `)[ :]` +
		`|^(?:so|hence|thus|therefore),? `)

	// programLike matches a text with a mark that no single action has, such as a semicolon or a leading sign.
	programLike = lazy.Regexp(`;|^[-+−!(\\|⟦$]|^# ?\d|[ω^]`)
)

func (r *derivationReader) isProse(s side) bool {
	text := r.text(s)
	if strings.HasSuffix(text, ":") && !readsAsInstruction(text) {
		return true
	}
	if sentence().MatchString(text) || heading().MatchString(text) {
		return true
	}
	return !programLike().MatchString(text) && strings.ContainsAny(text, " ∎□")
}

// pickChain splits the sides into those that belong to the chain, and the prose.
func (r *derivationReader) pickChain() (chain, prose []side) {
	hasSigns := slices.ContainsFunc(r.sides, func(s side) bool { return s.equated })
	sides := r.joinWrapped(hasSigns)
	for i, s := range sides {
		isLast := i == len(sides)-1
		// A chain needs a first program, before any =. The last side that could be it is prose only if it clearly is.
		isLastChance := len(chain) == 0 && (isLast || sides[i+1].equated)

		isStep := true
		switch {
		case s.equated:
		case !isLastChance:
			isStep = r.isUnsignedStep(s, hasSigns)
		case r.headingLen(s) > 0:
			s.start += r.headingLen(s)
		case !isLast:
			isStep = !isHeadingOrName(r.text(s))
		}

		if isStep {
			chain = append(chain, s)
		} else {
			prose = append(prose, s)
		}
	}
	r.shiftCitations(chain)
	return chain, prose
}

// isUnsignedStep reports whether a side with no = before it is a program.
func (r *derivationReader) isUnsignedStep(s side, hasSigns bool) bool {
	text := r.text(s)
	if r.isProse(s) || endOfProof().MatchString(" "+text) {
		return false
	}
	// Where signs are written, a word alone is no program.
	return !hasSigns || programLike().MatchString(text)
}

// headingLen returns how far into a side such as "Exercise 2: a;b" its program starts, or 0 for any other.
func (r *derivationReader) headingLen(s side) int {
	text := r.text(s)
	title := inlineHeading().FindString(text)
	if title == "" || !programLike().MatchString(text[len(title):]) {
		return 0
	}
	return strings.Index(r.Content[s.start:], title) + len(title)
}

func isHeadingOrName(text string) bool {
	return strings.HasSuffix(text, ":") || heading().MatchString(text) || programName().FindString(text) == text
}

// joinWrapped returns the sides, with the lines of a program that is wrapped at a semicolon put together.
func (r *derivationReader) joinWrapped(hasSigns bool) []side {
	if len(r.sides) == 0 {
		return nil
	}
	// With no signs, a ; at the end of every line is only a habit.
	if final := r.sides[len(r.sides)-1]; !hasSigns && strings.HasSuffix(r.text(final), ";") {
		return r.sides
	}

	joined := []side{r.sides[0]}
	for _, s := range r.sides[1:] {
		last := &joined[len(joined)-1]
		if !r.continues(*last, s) {
			joined = append(joined, s)
			continue
		}
		// A citation may stand between the two, and must not be read as part of the program.
		r.Content = r.Content[:last.end] + spaces(s.start-last.end) + r.Content[s.start:]
		last.end = s.end
		last.cited = append(last.cited, s.cited...)
	}
	return joined
}

// continues reports whether lower continues the program of upper, since a semicolon ends the one or starts the other.
func (r *derivationReader) continues(upper, lower side) bool {
	if lower.equated || r.isProse(lower) && !strings.Contains(r.text(lower), ";") {
		return false
	}
	return strings.HasSuffix(r.text(upper), ";") || strings.HasPrefix(r.text(lower), ";")
}

// shiftCitations moves citations down a line if the first line has one, since each then names the step that follows it.
// It moves all of them if the last line has none, and otherwise those above the first line that has none. If every line
// has one, it reports an error.
func (r *derivationReader) shiftCitations(chain []side) {
	if len(chain) < 2 || chain[0].cited == nil {
		return
	}
	free := len(chain) - 1
	if chain[free].cited != nil {
		free = slices.IndexFunc(chain, func(s side) bool { return s.cited == nil })
	}
	if free < 0 {
		r.fail(chain[0].end, "it is not clear which step this citation is for",
			"Put it after the program that the step leads to.")
		return
	}
	for i := free; i > 0; i-- {
		chain[i].cited = chain[i-1].cited
	}
	chain[0].cited = nil
}
