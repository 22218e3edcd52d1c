package handin

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"krdbg/internal/fault"
	"krdbg/internal/words"
	"krdbg/model/notation"
)

// This file reads what a student has typed into a course system's text box.

// isOnlineText reports whether a file has the name that Moodle gives such a text.
func isOnlineText(name string) bool {
	return strings.HasSuffix(strings.ToLower(name), "onlinetext.html")
}

func readHTML(name string, stored []byte) (notation.Text, error) {
	plain, err := textOf(stored)
	if err != nil {
		return notation.Text{}, err
	}
	return notation.Read(name, strings.NewReader(plain))
}

// noAtom stands for no element, and for a tag that HTML does not have.
const noAtom atom.Atom = 0

// A textWriter collects the text that a browser would show for some HTML.
type textWriter struct {
	text      []byte
	keepLines bool      // whether a line end in the source is one in the text
	restore   []bool    // for each element that is open: what keepLines was before it
	hiddenBy  atom.Atom // the element whose content is not shown, or noAtom
}

// textOf returns the plain text of some HTML. It refuses what plain text cannot show, since a verdict on the rest might
// be wrong.
func textOf(source []byte) (string, error) {
	t := textWriter{keepLines: !hasLayout(source)}
	tokens := html.NewTokenizer(bytes.NewReader(source))
	for tokens.Next() != html.ErrorToken {
		raw := string(tokens.Raw()) // a copy, since Token may change those bytes
		if err := t.addToken(tokens.Token(), raw); err != nil {
			return "", err
		}
	}
	if unfinished := tokens.Raw(); len(unfinished) > 0 { // the source ends inside a tag
		return "", unreadableHTML(string(unfinished))
	}
	return string(t.text), nil
}

// hasLayout reports whether HTML has tags that may end its lines. Otherwise its own line ends are meant.
func hasLayout(source []byte) bool {
	return bytes.Contains(source, []byte("</")) || bytes.Contains(bytes.ToLower(source), []byte("<br"))
}

const openInBrowser = "Open it in a browser"

var (
	errPicture = fault.New("this HTML has a picture, or something else that is no text", openInBrowser)
	errStruck  = fault.New("this HTML has text that is struck out or hidden", openInBrowser)
)

func unreadableHTML(tag string) error {
	cause := fmt.Sprintf("this HTML has `%.20s`, which may be a tag or part of the answer", words.Printable(tag))
	return fault.New(cause, openInBrowser)
}

// addToken adds what one token shows. Raw is the token's text in the source.
func (t *textWriter) addToken(token html.Token, raw string) error {
	switch token.Type {
	case html.TextToken:
		t.write(token.Data)
	case html.StartTagToken, html.SelfClosingTagToken:
		return t.start(token, raw)
	case html.EndTagToken:
		t.end(token.DataAtom)
	case html.CommentToken:
		if !isMeantAsComment(raw) {
			return unreadableHTML(raw)
		}
	default:
	}
	return nil
}

// isMeantAsComment reports whether a token is a comment such as editors write. HTML also takes any other text after <!
// or <? for a comment, and that may be part of an answer.
func isMeantAsComment(raw string) bool {
	return strings.HasPrefix(raw, "<!--") || strings.HasPrefix(raw, "<![") || strings.HasPrefix(raw, "<?xml")
}

func (t *textWriter) start(tag html.Token, raw string) error {
	style := styleOf(tag)
	if err := checkTag(tag, style, raw); err != nil {
		return err
	}
	if mayKeepLines(tag.DataAtom) && tag.Type == html.StartTagToken {
		t.restore = append(t.restore, t.keepLines)
		if tag.DataAtom == atom.Pre || strings.Contains(style, "white-space:pre") {
			t.keepLines = true
		}
	}

	switch tag.DataAtom {
	case atom.Script, atom.Style, atom.Title:
		t.hiddenBy = tag.DataAtom
	case atom.Br:
		t.text = append(t.text, '\n')
	case atom.Sup:
		t.write("^")
	case atom.Sub:
		t.write("_")
	case atom.Td, atom.Th:
		t.write(" ")
	default:
	}
	if isBlock(tag.DataAtom) {
		t.endLine()
	}
	return nil
}

// checkTag refuses an element that plain text cannot show, and one that may be no element at all.
func checkTag(tag html.Token, style, raw string) error {
	if strings.Contains(style, "line-through") || strings.Contains(style, "display:none") {
		return errStruck
	}
	switch tag.DataAtom {
	case atom.Img, atom.Svg, atom.Math, atom.Iframe, atom.Object, atom.Embed, atom.Video, atom.Audio, atom.Canvas:
		return errPicture
	case atom.S, atom.Del, atom.Strike:
		return errStruck
	case noAtom:
		if !strings.Contains(tag.Data, ":") { // Word has tags of its own, such as <o:p>
			return unreadableHTML(raw)
		}
	default:
	}
	return nil
}

func (t *textWriter) end(tag atom.Atom) {
	if tag == t.hiddenBy {
		t.hiddenBy = noAtom
	}
	if last := len(t.restore) - 1; last >= 0 && mayKeepLines(tag) {
		t.keepLines = t.restore[last]
		t.restore = t.restore[:last]
	}
	if isBlock(tag) {
		t.endLine()
	}
}

// styleOf returns an element's own style, in small letters and without blanks.
func styleOf(tag html.Token) (style string) {
	for _, a := range tag.Attr {
		switch a.Key {
		case "style":
			style += strings.ToLower(strings.ReplaceAll(a.Val, " ", "")) + ";"
		case "hidden":
			style += "display:none;"
		}
	}
	return style
}

// mayKeepLines reports whether an element is one that editors put round pasted code.
func mayKeepLines(tag atom.Atom) bool {
	return tag == atom.Pre || tag == atom.Div || tag == atom.P || tag == atom.Span || tag == atom.Code
}

func isBlock(tag atom.Atom) bool {
	switch tag {
	case atom.P, atom.Div, atom.Pre, atom.Li, atom.Ul, atom.Ol, atom.Dt, atom.Dd,
		atom.Tr, atom.Table, atom.Blockquote, atom.Hr, atom.Section,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		return true
	default:
		return false
	}
}

func (t *textWriter) isAtLineStart() bool { return len(t.text) == 0 || t.text[len(t.text)-1] == '\n' }

func (t *textWriter) endLine() {
	if !t.isAtLineStart() {
		t.text = append(t.text, '\n')
	}
}

func (t *textWriter) write(text string) {
	if t.hiddenBy != noAtom {
		return
	}
	if !t.keepLines {
		text = strings.ReplaceAll(text, "\n", " ")
		if t.isAtLineStart() {
			text = strings.TrimLeft(text, " \t")
		}
	}
	const noBreakSpace = "\u00a0"
	text = strings.ReplaceAll(text, noBreakSpace, " ")
	t.text = append(t.text, text...)
}
