package notation

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"krdbg/internal/lazy"
	"krdbg/model/internal/tex"
)

var (
	// latexSign is what no other notation has. A \# alone is not among them: it may be PGLB's.
	latexSign = lazy.Regexp(`(?m)\\(?:math[a-z]+|text[a-z]*|backslash|herhaal|omega|circ|unlhd|llbracket|begin|ensuremath)\b|\A\s*(?:\$|\\[(\[])|[\pL=]_\{\w+\}|(?:\A|;)\s*\{[-+!][tf]?\}`)
	// blockBrace opens a conditional or a loop, and would vanish if it were taken for LaTeX's.
	blockBrace = lazy.Regexp(`(?:\A|[;$\n])\s*[-+][^\\{};$\n]*[^\\{};$\s_^]\s*\{[^}]|(?:\A|[^\\^])\{ *(?:;|\* *[^} ])`)
	notCode    = lazy.Regexp(`"(?:[^"\\\n]|\\.)*"|(?://|(?:^|[^\\])%).*`)
)

func (t Text) showsLaTeX() bool {
	if !strings.ContainsAny(t.Content, `\$_{`) {
		return false
	}
	code := notCode().ReplaceAllString(t.Content, " ")
	return latexSign().MatchString(code) && !blockBrace().MatchString(code)
}

// latexWords are the commands that stand for some text. Those that are the paper's own macros are among them.
var latexWords = map[string]string{
	"backslash": `\`, "herhaal": `\\#`, "omega": "ω", "ast": "*", "circ": " ∘ ", "unlhd": " ⊴ ", "unrhd": " ⊵ ",
	"trianglelefteq": " ⊴ ", "trianglerighteq": " ⊵ ", "st": "S", "di": "D", "sharp": "#", "prime": "'",
	"llbracket": "⟦", "rrbracket": "⟧", "rris": "⟧", "IS": "Kr", "vert": "|", "lvert": "|", "rvert": "|", "mid": "|",
	"vdash": "⊢", "equiv": "≡", "PGAfr": "Espc", "PGAr": "Esc", "ldots": "…", "dots": "…", "cdots": "…", "quad": " ", "qquad": " ",
	"left": "", "right": "", "nonumber": "", "notag": "", "displaystyle": "", "tt": "", "allowbreak": "",
	"mathtt": "", "mathrm": "", "mathsf": "", "mathit": "", "mathbf": "", "mathord": "", "mathbin": "", "mathop": "",
	"ensuremath": "", "text": "", "textrm": "", "textsf": "", "textit": "", "mbox": "",
}

var (
	latexCommand  = lazy.Regexp(`^\\([a-zA-Z]+) *`)
	latexArgument = lazy.Regexp(`^\{([^{}]*)\}`)
	latexLineEnd  = lazy.Regexp(`^\\\\(?:\[[^\]\n]*\])?`)
	latexExponent = lazy.Regexp(`^\^\{ *(\w+|[-+*]|\\omega) *\}`)
)

// A translation is the plain text that some LaTeX stands for, with the origin of each byte.
type translation struct {
	scanner
	plain   []byte
	origins []span
	open    []int // the offsets of braces that are not yet closed
	quoting bool  // whether actions that are no plain words go in quotes, as in a specification
}

// translate fails on a command that it does not know, rather than guess.
func (t Text) translate(quoting bool) (*translation, error) {
	r := &translation{scanner: scanner{Text: t}, quoting: quoting}
	for r.peek() != endOfText && !r.stopped {
		start := r.pos
		plain := r.token()
		r.plain = append(r.plain, plain...)
		for range len(plain) {
			r.origins = append(r.origins, span{uint32(start), uint32(r.pos)})
		}
	}
	if len(r.open) > 0 && len(r.errors) == 0 {
		r.unmatched(r.open[0])
	}
	if len(r.errors) > 0 {
		return nil, &Error{r.errors}
	}
	return r, nil
}

func (r *translation) unmatched(offset int) {
	r.fail(offset, "the text is read as LaTeX, and this brace has no partner", `Copy the whole formula. A program's own braces are \{ and \} there.`)
}

func (r *translation) match(pattern *regexp.Regexp) (string, bool) {
	m := pattern.FindStringSubmatch(r.rest())
	if m == nil {
		return "", false
	}
	r.pos += len(m[0])
	return m[len(m)-1], true
}

func (r *translation) token() string {
	switch start := r.pos; {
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
		if len(r.open) == 0 {
			r.unmatched(start)
		}
		r.open = r.open[:max(len(r.open)-1, 0)]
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

func (r *translation) command() string {
	start := r.pos
	if _, ok := r.match(latexLineEnd()); ok {
		return "\n"
	}
	if letter, size := tex.Letter(r.rest()); size > 0 && letter != "ω" {
		r.pos += size
		return letter
	}
	name, _ := r.match(latexCommand())
	if plain, ok := latexWords[name]; ok {
		return plain
	}
	switch name {
	case "texttt":
		return r.typewriter()
	case "begin", "end", "label", "tag", "hspace", "phantom":
		r.match(latexArgument())
		return ""
	case "eqref", "ref": // a label's name says nothing of its number
		if label, _ := r.match(latexArgument()); len(label) == 1 && isDigit(rune(label[0])) {
			return "(" + label + ")"
		}
		return "(?)"
	}
	r.pos = max(r.pos, start+1)
	r.fail(start, "the text is read as LaTeX, and "+cite(strings.TrimSpace(r.Content[start:r.pos]))+" is no command that krdbg knows", "Write out what it stands for.")
	return ""
}

// typewriter reads the argument of \texttt, which is text and not mathematics.
func (r *translation) typewriter() string {
	text, size := tex.Unescape(r.rest())
	if r.pos += size; r.quoting && (!isPlainWord(text) || text == "o") {
		return `"` + quoter.Replace(text) + `"`
	}
	return text
}

func (r *translation) text() Text {
	return Text{Name: r.Name, Content: string(r.plain), Encoding: r.Encoding}
}

// origin returns where an offset of the plain text came from.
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

// place moves messages about the plain text to the LaTeX.
func (r *translation) place(messages []Diagnostic) {
	for i, d := range messages {
		messages[i] = r.diagnose(r.origin(d.Offset), d.Cause, d.Mend)
		messages[i].Warning = d.Warning
	}
}

// orLaTeX reads a text as it stands or, if it is refused so and shows that it is LaTeX, as what that stands for.
// The translation is nil if there was none.
func orLaTeX[T any](t Text, quoting bool, read func(Text) (T, error)) (T, *translation, error) {
	value, err := read(t)
	if err == nil || !t.showsLaTeX() {
		return value, nil, err
	}
	r, err := t.translate(quoting)
	if err != nil {
		return value, nil, err
	}
	value, err = read(r.text())
	if refusal, ok := errors.AsType[*Error](err); ok {
		r.place(refusal.Diagnostics)
	}
	return value, r, err
}
