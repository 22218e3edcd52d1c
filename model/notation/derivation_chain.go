package notation

import (
	"slices"
	"strings"
)

func (r *derivationReader) isProse(s side) bool {
	text := r.text(s)
	return strings.HasSuffix(text, ":") && !readsAsInstruction(text) || sentence().MatchString(text) ||
		heading().MatchString(text) || !programLike().MatchString(text) && strings.ContainsAny(text, " ∎□")
}

// steps finds the sides that belong to the chain.
func (r *derivationReader) steps() sorted {
	signed := slices.ContainsFunc(r.sides, func(s side) bool { return s.equated })
	all := r.joined(signed)
	var chain, prose []side
	for i, s := range all {
		text := r.text(s)
		// Where signs are written, a word alone is no program. Yet the first sign needs something before it.
		needed := len(chain) == 0 && (i+1 == len(all) || all[i+1].equated)
		switch headed := headedProgram().FindString(text); {
		case s.equated:
		case needed && headed != "" && programLike().MatchString(text[len(headed):]):
			s.start += strings.Index(r.Content[s.start:], headed) + len(headed)
		case needed && i+1 < len(all) && (strings.HasSuffix(text, ":") || heading().MatchString(text) || programName().FindString(text) == text):
			prose = append(prose, s)
			continue
		case !needed && (r.isProse(s) || signed && !programLike().MatchString(text) || closing().MatchString(" "+text)):
			prose = append(prose, s)
			continue
		}
		chain = append(chain, s)
	}
	return sorted{r.withCitationsOnSteps(chain), prose}
}

// joined puts together the lines of a program that is wrapped at a semicolon.
func (r *derivationReader) joined(signed bool) []side {
	// With no signs, a ; at the end of every line is only a habit.
	if len(r.sides) == 0 || !signed && strings.HasSuffix(r.text(r.sides[len(r.sides)-1]), ";") {
		return r.sides
	}
	all := []side{r.sides[0]}
	for _, s := range r.sides[1:] {
		last := &all[len(all)-1]
		if s.equated || r.isProse(s) && !strings.Contains(r.text(s), ";") || !strings.HasSuffix(r.text(*last), ";") && !strings.HasPrefix(r.text(s), ";") {
			all = append(all, s)
			continue
		}
		r.Content = r.Content[:last.end] + strings.Repeat(" ", s.start-last.end) + r.Content[s.start:] // a citation may stand between
		last.end, last.cited = s.end, append(last.cited, s.cited...)
	}
	return all
}

// withCitationsOnSteps takes a citation on the first line to say what is done next.
func (r *derivationReader) withCitationsOnSteps(chain []side) []side {
	if len(chain) < 2 || chain[0].cited == nil {
		return chain
	}
	free := slices.IndexFunc(chain, func(s side) bool { return s.cited == nil })
	if free < 0 {
		r.fail(chain[0].end, "it is not clear which step this citation is for", "Put it after the program that the step leads to.")
	} else if chain[len(chain)-1].cited == nil {
		free = len(chain) - 1
	}
	for i := free; i > 0; i-- {
		chain[i].cited, chain[i-1].cited = chain[i-1].cited, nil
	}
	return chain
}
