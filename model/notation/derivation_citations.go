package notation

import (
	"strings"

	"krdbg/internal/lazy"
	"krdbg/internal/words"
	"krdbg/model/proof"
)

// The parts of a citation, such as "by axioms (4) and (5)".
const (
	ruleName   = `(?:\?|pga ?\d|\d+|unfold\w*(?: property)?|prop\w*\.? ?1|(?:un)?chain\w*(?: jumps?)?|jump chain\w*)`
	ruleWord   = `(?:(?:axioms?|ax\.?|rules?|eq\.?|equations?) *)?`
	citing     = `(?:by|using) +(?:the +)?`
	citedRule  = ruleWord + `[(\[{]? *(?:` + citing + `)?` + ruleWord + `\(?` + ruleName + `\)? *[)\]}]?`
	citedRules = citedRule + `(?: *(?:,|and|\+|&|then)? *` + citedRule + `)*`
)

var (
	// citationStart matches from where a citation may start after a program. Its group leaves out the blanks before it.
	// A bare number does not start one, or the 2 of "# 2" would.
	citationStart = lazy.Regexp(`(?i)(?:\s+|^)` +
		`((?:by |using |axioms? *|ax\. *|rules? *|[(\[{]|unfold|prop\w*\.? ?1|pga ?\d).*)$`)

	wholeCitation = lazy.Regexp(`(?i)^(?:` + citing + `)?` + citedRules + `[.,]?$`)

	// commentCitation matches a comment that cites: it says "by" a rule, or names one with at most a remark after it.
	commentCitation = lazy.Regexp(`(?i)^(?:` + citing + citedRules +
		`|` + citedRules + ` *(?:$|[.,:;–—-]|twice|again|backwards|(?:from )?(?:right|left) to))`)

	// leadingCitation matches a citation between an = and its program, as in =(3) a;b, and the first character of that
	// program.
	leadingCitation = lazy.Regexp(`(?i)^_? *[(\[{] *(?:` + citing + `)?` + ruleWord + `\(?\d\)? *[)\]}] +[^\s;^]`)

	// bracketedWords matches brackets that hold no mark of a program.
	bracketedWords = lazy.Regexp(`^[(\[][\pL\d][^;#!^]*[)\]]$`)

	anyRuleName = lazy.Regexp(`(?i)` + ruleName)
)

// trailingCitation splits the text of a side into its program and the citation after it, which is "" if there is none.
// A remark in brackets is left out of the program too, whether or not it cites.
func trailingCitation(text string) (code, citation string) {
	const longest = 200
	from := max(len(text)-longest, 0)
	for {
		match := citationStart().FindStringSubmatchIndex(text[from:])
		if match == nil {
			return text, ""
		}
		gapStart, tailStart := from+match[0], from+match[2]
		code := text[:gapStart]
		gap := text[gapStart:tailStart]
		tail := text[tailStart:]

		// The pattern's ^ also matches where the search starts, which may be in the middle of a word.
		isSetApart := gap != "" || from == 0
		if isSetApart && !belongsToProgram(code, tail) {
			if wholeCitation().MatchString(tail) {
				return code, tail
			}
			if isRemark(code, gap, tail) {
				return code, commentCitation().FindString(tail[1 : len(tail)-1])
			}
		}
		from = tailStart + 1
	}
}

// belongsToProgram reports whether tail, which looks like a citation, is really text that the code prints, or an action
// called unfold.
func belongsToProgram(code, tail string) bool {
	return strings.HasSuffix(strings.TrimSpace(code), "println") || tail == "unfold" && awaitsInstruction(code)
}

func awaitsInstruction(code string) bool {
	code = strings.TrimSpace(code)
	return code == "" || strings.HasSuffix(code, ";")
}

// isRemark reports whether tail is a remark in brackets, rather than a PGA term or the argument in f (x). gap is the
// blanks between code and tail.
func isRemark(code, gap, tail string) bool {
	if !bracketedWords().MatchString(tail) || awaitsInstruction(code) {
		return false
	}
	code = strings.TrimSpace(code)
	mayBeArgument := len(gap) <= 1 && !strings.Contains(tail, " ") && isLetter(rune(code[len(code)-1]))
	return !mayBeArgument
}

// cite attaches a citation to the program that follows a pending =, or else to the last side. A citation above all
// sides is ignored.
func (r *derivationReader) cite(citation string, offset int) {
	if len(r.sides) == 0 {
		return
	}
	last := &r.sides[len(r.sides)-1]
	rules := r.rulesIn(citation, offset)
	switch {
	case r.pending.equated: // that program is still to come
		r.pending.cited = append(r.pending.cited, rules...)
	case last.cited != nil:
		r.fail(offset, "it is not clear which line this citation is for", "Put it at the end of its line.")
	default:
		last.cited = rules
	}
}

// citeInComment is like cite, but if the last side already has a citation, this one is kept for the next side.
func (r *derivationReader) citeInComment(citation string, offset int) {
	if len(r.sides) > 0 && r.sides[len(r.sides)-1].cited != nil {
		r.pending.cited = append(r.pending.cited, r.rulesIn(citation, offset)...)
		return
	}
	r.cite(citation, offset)
}

// rulesIn returns the rules that the citation at an offset names.
func (r *derivationReader) rulesIn(citation string, offset int) []proof.Rule {
	const longestName = 20
	var cited []proof.Rule
	for _, name := range anyRuleName().FindAllString(strings.ToLower(citation), -1) {
		rules := rulesNamed(name)
		cited = append(cited, rules...)
		// Some of PGA's axioms have no rule here, and a ? is a reference in LaTeX whose number is not known.
		if rules == nil && !strings.HasPrefix(name, "pga") && name != "?" {
			cause := "there is no axiom (" + words.Shorten(name, longestName) + ")"
			r.fail(offset, cause, "Cite one of (1) to (7), or unfolding.")
		}
	}
	return cited
}

// rulesNamed returns the rules that a name may stand for, or nil. The name is a match of ruleName in lower case.
func rulesNamed(name string) []proof.Rule {
	name = strings.ReplaceAll(name, " ", "")
	switch {
	case len(name) == 1 && '1' <= name[0] && name[0] <= '7':
		return []proof.Rule{proof.Rule(name[0] - '0')}
	case strings.Contains(name, "chain"):
		return []proof.Rule{proof.Axiom4, proof.Axiom5}
	case hasAnyPrefix(name, "unfold", "prop"):
		return []proof.Rule{proof.Unfold}
	case name == "pga2":
		return []proof.Rule{proof.Axiom1}
	case name == "pga3":
		return []proof.Rule{proof.Axiom2}
	case name == "pga4":
		return []proof.Rule{proof.Axiom3, proof.Unfold}
	}
	return nil
}
