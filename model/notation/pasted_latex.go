package notation

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"krdbg/internal/lazy"
	"krdbg/model/internal/tex"
)

// readPlainOrLaTeX calls read on t. If that fails and t looks like LaTeX, it calls read again on the translation to
// plain text, and also returns the translation. Otherwise the translation is nil.
func readPlainOrLaTeX[T any](t Text, shape Shape, read func(Text) (T, error)) (T, *translation, error) {
	value, err := read(t)
	if err == nil || !t.showsLaTeX() {
		return value, nil, err
	}
	latex, err := t.translate(shape)
	if err != nil {
		return value, nil, err
	}
	value, err = read(latex.plainText())
	latex.moveMessages(diagnosticsOf(err))
	return value, latex, err
}

var (
	// latexSign matches marks that only LaTeX has. A \# alone is not among them: it may be PGLB's.
	latexSign = lazy.Regexp(`(?m)` +
		`\\(?:math[a-z]+|text[a-z]*|backslash|herhaal|omega|circ|unlhd|llbracket|begin|ensuremath)\b` +
		`|\A\s*(?:\$|\\[(\[])` + // the start of a formula
		`|[\pL=]_\{\w+\}` + // a subscript
		`|(?:\A|;)\s*\{[-+!][tf]?\}`) // a sign in braces

	// blockBrace matches a brace that opens a conditional or a loop, and would vanish if it were read as LaTeX.
	blockBrace = lazy.Regexp(`(?:\A|[;$\n])\s*[-+][^\\{};$\n]*[^\\{};$\s_^]\s*\{[^}]` + // after a test
		`|(?:\A|[^\\^])\{ *(?:;|\* *[^} ])`) // before a ; or a *

	stringOrComment = lazy.Regexp(`"(?:[^"\\\n]|\\.)*"|(?://|(?:^|[^\\])%).*`)
)

func (t Text) showsLaTeX() bool {
	if !strings.ContainsAny(t.Content, `\$_{`) {
		return false
	}
	code := stringOrComment().ReplaceAllString(t.Content, " ")
	return latexSign().MatchString(code) && !blockBrace().MatchString(code)
}

// latexWords are the commands that stand for some text.
var latexWords = map[string]string{
	// The paper's own macros.
	"herhaal": `\\#`, "st": "S", "di": "D", "rris": "⟧", "IS": "Kr", "PGAfr": "Espc", "PGAr": "Esc",

	// Symbols.
	"backslash": `\`, "omega": "ω", "ast": "*", "sharp": "#", "prime": "'",
	"circ": " ∘ ", "unlhd": " ⊴ ", "unrhd": " ⊵ ", "trianglelefteq": " ⊴ ", "trianglerighteq": " ⊵ ",
	"llbracket": "⟦", "rrbracket": "⟧", "vert": "|", "lvert": "|", "rvert": "|", "mid": "|",
	"vdash": "⊢", "equiv": "≡", "ldots": "…", "dots": "…", "cdots": "…",

	// Layout.
	"quad": " ", "qquad": " ",
	"left": "", "right": "", "nonumber": "", "notag": "", "displaystyle": "", "allowbreak": "",
	"mathord": "", "mathbin": "", "mathop": "", "ensuremath": "", "mbox": "",

	// Fonts.
	"tt": "", "mathtt": "", "mathrm": "", "mathsf": "", "mathit": "", "mathbf": "",
	"text": "", "textrm": "", "textsf": "", "textit": "",
}

var (
	latexCommand  = lazy.Regexp(`^\\([a-zA-Z]+) *`)
	latexArgument = lazy.Regexp(`^\{([^{}]*)\}`)
	latexLineEnd  = lazy.Regexp(`^\\\\(?:\[[^\]\n]*\])?`)
	latexExponent = lazy.Regexp(`^\^\{ *(\w+|[-+*]|\\omega) *\}`)
)

// A translation is the plain text that some LaTeX stands for. Its scanner is on the LaTeX.
type translation struct {
	scanner
	shape   Shape
	plain   []byte
	origins []span // for each byte of plain, the token that it came from
	open    []int  // the offsets of braces that are not yet closed
}

// translate returns the plain text that t stands for as LaTeX. It fails on an unknown command, rather than guess.
func (t Text) translate(shape Shape) (*translation, error) {
	r := &translation{scanner: scanner{Text: t}, shape: shape}
	for r.peek() != endOfText && !r.stopped {
		start := r.pos
		plain := r.token()
		r.plain = append(r.plain, plain...)
		for range len(plain) {
			r.origins = append(r.origins, spanOf(start, r.pos))
		}
	}
	if len(r.open) > 0 && !r.failed() {
		r.unmatched(r.open[0])
	}
	if r.failed() {
		return nil, &Error{r.errors}
	}
	return r, nil
}

func (r *translation) unmatched(brace int) {
	r.fail(brace, "the text is read as LaTeX, and this brace has no partner",
		`Copy the whole formula. A program's own braces are \{ and \} there.`)
}

// match moves past what a pattern matches here, and returns its last group and whether it matches.
func (r *translation) match(pattern *regexp.Regexp) (string, bool) {
	groups := pattern.FindStringSubmatch(r.rest())
	if groups == nil {
		return "", false
	}
	r.pos += len(groups[0])
	return groups[len(groups)-1], true
}

// token reads one token, and returns the plain text for it.
func (r *translation) token() string {
	start := r.pos
	switch {
	case r.peek() == '%' || strings.HasPrefix(r.rest(), "//"):
		r.skipLine()
		return r.Content[start:r.pos]
	case r.peek() == '^':
		if exponent, ok := r.match(latexExponent()); ok {
			return "^" + exponent
		}
	case r.accept("{"):
		r.open = append(r.open, start)
		return ""
	case r.accept("}"):
		r.closeBrace(start)
		return ""
	case r.accept("$", `\[`, `\]`, `\(`, `\)`, `\!`):
		return ""
	case r.accept("&", "~", `\ `, `\,`, `\;`, `\:`):
		return " "
	case r.accept(`\\#`):
		return `\\#`
	case r.accept(`\#`, `\_`, `\{`, `\}`, `\&`, `\$`):
		return r.Content[start+1 : r.pos]
	case r.peek() == '\\':
		return r.command()
	}
	return string(r.next())
}

func (r *translation) closeBrace(offset int) {
	if len(r.open) == 0 {
		r.unmatched(offset)
		return
	}
	r.open = r.open[:len(r.open)-1]
}

// command reads a token that starts with a backslash, and returns the plain text for it.
func (r *translation) command() string {
	start := r.pos
	if _, ok := r.match(latexLineEnd()); ok {
		return "\n"
	}
	if letter, size := tex.Letter(r.rest()); size > 0 && letter != "ω" {
		r.pos += size
		return letter
	}

	name, isNamed := r.match(latexCommand())
	if plain, ok := latexWords[name]; ok {
		return plain
	}
	switch name {
	case "texttt":
		return r.typewriter()
	case "begin", "end", "label", "tag", "hspace", "phantom":
		r.match(latexArgument())
		return ""
	case "eqref", "ref":
		return r.reference()
	}

	if !isNamed {
		r.pos++ // past the backslash
	}
	written := strings.TrimSpace(r.Content[start:r.pos])
	r.fail(start, "the text is read as LaTeX, and "+cite(written)+" is no command that krdbg knows",
		"Write out what it stands for.")
	return ""
}

// reference reads the argument of \ref, and returns it as a citation: "(3)" if the label is a digit, and otherwise
// "(?)".
func (r *translation) reference() string {
	label, _ := r.match(latexArgument())
	if len(label) == 1 && isDigit(rune(label[0])) {
		return "(" + label + ")"
	}
	return "(?)"
}

// typewriter reads the argument of \texttt, which is text and not mathematics.
func (r *translation) typewriter() string {
	text, size := tex.Unescape(r.rest())
	r.pos += size
	// In a specification, an action that is no plain word goes in quotes.
	if r.shape == ThreadShape && (!isPlainWord(text) || text == "o") {
		return inQuotes(text)
	}
	return text
}

func (r *translation) plainText() Text {
	return Text{Name: r.Name, Content: string(r.plain), Encoding: r.Encoding}
}

// origin returns the offset in the LaTeX that an offset of the plain text came from.
func (r *translation) origin(offset int) int {
	if offset >= len(r.origins) {
		return len(r.Content)
	}
	start := int(r.origins[offset].start)
	for start > 0 && !utf8.RuneStart(r.Content[start]) {
		start--
	}
	return start
}

// moveMessages rewrites messages about the plain text, in place, to point into the LaTeX.
func (r *translation) moveMessages(messages []Diagnostic) {
	for i, d := range messages {
		messages[i] = r.moveMessage(d, r.origin(d.Offset))
	}
}

// moveSpans rewrites spans of the plain text, in place, as spans of the LaTeX. An empty span stays empty.
func (r *translation) moveSpans(spans []span) {
	for i, plain := range spans {
		lastByte := max(plain.end, 1) - 1
		end := r.origins[lastByte].end
		start := end
		if plain.start < plain.end {
			start = r.origins[plain.start].start
		}
		spans[i] = span{start, end}
	}
}
