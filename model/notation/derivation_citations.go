package notation

import (
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/proof"
)

const (
	ruleName   = `(?:\?|pga ?\d|\d+|unfold\w*(?: property)?|prop\w*\.? ?1|(?:un)?chain\w*(?: jumps?)?|jump chain\w*)`
	ruleWord   = `(?:(?:axioms?|ax\.?|rules?|eq\.?|equations?) *)?`
	citedRule  = ruleWord + `[(\[{]? *(?:(?:by|using) +(?:the +)?)?` + ruleWord + `\(?` + ruleName + `\)? *[)\]}]?`
	citedRules = citedRule + `(?: *(?:,|and|\+|&|then)? *` + citedRule + `)*`
	citing     = `(?:by|using) +(?:the +)?`
)

var (
	// A bare number is no citation after a program: it would be one after # 2 as well.
	citationStart = lazy.Regexp(`(?i)(?:\s+|^)((?:by |using |axioms? *|ax\. *|rules? *|[(\[{]|unfold|prop\w*\.? ?1|pga ?\d).*)$`)
	wholeCitation = lazy.Regexp(`(?i)^(?:` + citing + `)?` + citedRules + `[.,]?$`)
	// A comment cites if it says by which rule, or names one and has at most a remark set off after that.
	commentCitation = lazy.Regexp(`(?i)^(?:` + citing + citedRules + `|` + citedRules + ` *(?:$|[.,:;–—-]|twice|again|backwards|(?:from )?(?:right|left) to))`)
	leadingCitation = lazy.Regexp(`(?i)^_? *[(\[{] *(?:` + citing + `)?` + ruleWord + `\(?\d\)? *[)\]}] +[^\s;^]`)
	remark          = lazy.Regexp(`^[(\[][\pL\d][^;#!^]*[)\]]$`)
	ruleIn          = lazy.Regexp(`(?i)` + ruleName)
)

// trailingCitation parts the text of a side into its program, and the words after it that cite or remark.
func trailingCitation(text string) (code, words string) {
	const longest = 200
	for from := max(len(text)-longest, 0); ; {
		at := citationStart().FindStringSubmatchIndex(text[from:])
		if at == nil {
			return text, ""
		}
		code, gap, words := text[:from+at[0]], text[from+at[0]:from+at[2]], text[from+at[2]:]
		// An action may be called unfold, and a PGA term may stand in brackets.
		switch before := strings.TrimSpace(code); {
		case gap == "" && from > 0, strings.HasSuffix(before, "println"):
		case words == "unfold" && (before == "" || strings.HasSuffix(before, ";")):
		case wholeCitation().MatchString(words):
			return code, words
		case remark().MatchString(words) && before != "" && !strings.HasSuffix(before, ";") &&
			(len(gap) > 1 || strings.Contains(words, " ") || !isLetter(rune(before[len(before)-1]))):
			return code, commentCitation().FindString(words[1 : len(words)-1])
		}
		from += at[2] + 1
	}
}

// cited returns the rules that some words name, which stand at an offset.
func (r *derivationReader) cited(words string, offset int) (cited []proof.Rule) {
	for _, name := range ruleIn().FindAllString(strings.ToLower(words), -1) {
		rules := rulesNamed(name)
		if cited = append(cited, rules...); rules == nil && !strings.HasPrefix(name, "pga") && name != "?" {
			r.fail(offset, "there is no axiom ("+shorten(name, 20)+")", "Cite one of (1) to (7), or unfolding.")
		}
	}
	return cited
}

func rulesNamed(name string) []proof.Rule {
	switch name = strings.ReplaceAll(name, " ", ""); {
	case len(name) == 1 && '1' <= name[0] && name[0] <= '7':
		return []proof.Rule{proof.Rule(name[0] - '0')}
	case strings.Contains(name, "chain"):
		return []proof.Rule{proof.Axiom4, proof.Axiom5}
	case name[0] == 'u' || strings.HasPrefix(name, "prop"):
		return []proof.Rule{proof.Unfold}
	}
	return map[string][]proof.Rule{"pga2": {proof.Axiom1}, "pga3": {proof.Axiom2}, "pga4": {proof.Axiom3, proof.Unfold}}[name]
}
