package handin

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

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

// A typist writes out the text that a browser shows.
type typist struct {
	text      []byte
	keepLines bool      // whether a line end in the source is one in the text
	restore   []bool    // for each element that is open: what keepLines was before it
	hiddenBy  atom.Atom // the element whose content is not shown, or 0
}

// textOf refuses what plain text cannot show, since a verdict on the rest might be wrong.
func textOf(source []byte) (string, error) {
	t := typist{keepLines: !bytes.Contains(source, []byte("</")) && !bytes.Contains(bytes.ToLower(source), []byte("<br"))}
	tokens := html.NewTokenizer(bytes.NewReader(source))
	for {
		kind := tokens.Next()
		raw := string(tokens.Raw())
		var err error
		switch kind {
		case html.ErrorToken: // the end, perhaps inside a tag
			if raw != "" {
				return "", unreadableHTML(raw)
			}
			return string(t.text), nil
		case html.TextToken:
			t.write(tokens.Token().Data)
		case html.StartTagToken, html.SelfClosingTagToken:
			err = t.start(tokens.Token(), raw)
		case html.EndTagToken:
			t.end(tokens.Token().DataAtom)
		case html.CommentToken:
			if !strings.HasPrefix(raw, "<!--") && !strings.HasPrefix(raw, "<![") && !strings.HasPrefix(raw, "<?xml") {
				err = unreadableHTML(raw)
			}
		case html.DoctypeToken:
		}
		if err != nil {
			return "", err
		}
	}
}

func unreadableHTML(tag string) error {
	return fmt.Errorf("this HTML has `%.20s`, which may be a tag or part of the answer\nOpen it in a browser", notation.Printable(tag))
}

var (
	errPicture = errors.New("this HTML has a picture, or something else that is no text\nOpen it in a browser")
	errStruck  = errors.New("this HTML has text that is struck out or hidden\nOpen it in a browser")
)

func (t *typist) start(tag html.Token, raw string) error {
	style := styleOf(tag)
	if strings.Contains(style, "line-through") || strings.Contains(style, "display:none") {
		return errStruck
	}
	if mayKeepLines(tag.DataAtom) && tag.Type == html.StartTagToken {
		t.restore = append(t.restore, t.keepLines)
		t.keepLines = t.keepLines || tag.DataAtom == atom.Pre || strings.Contains(style, "white-space:pre")
	}
	switch tag.DataAtom {
	case atom.Img, atom.Svg, atom.Math, atom.Iframe, atom.Object, atom.Embed, atom.Video, atom.Audio, atom.Canvas:
		return errPicture
	case atom.S, atom.Del, atom.Strike:
		return errStruck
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
	case 0:
		if !strings.Contains(tag.Data, ":") { // as Word's own tags have
			return unreadableHTML(raw)
		}
	default:
	}
	if isBlock(tag.DataAtom) {
		t.endLine()
	}
	return nil
}

func (t *typist) end(tag atom.Atom) {
	if tag == t.hiddenBy {
		t.hiddenBy = 0
	}
	if last := len(t.restore) - 1; last >= 0 && mayKeepLines(tag) {
		t.keepLines = t.restore[last]
		t.restore = t.restore[:last]
	}
	if isBlock(tag) {
		t.endLine()
	}
}

// styleOf returns an element's own, without blanks.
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
	case atom.P, atom.Div, atom.Pre, atom.Li, atom.Ul, atom.Ol, atom.Dt, atom.Dd, atom.Tr, atom.Table, atom.Blockquote, atom.Hr, atom.Section,
		atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		return true
	default:
		return false
	}
}

func (t *typist) isAtLineStart() bool { return len(t.text) == 0 || t.text[len(t.text)-1] == '\n' }

func (t *typist) endLine() {
	if !t.isAtLineStart() {
		t.text = append(t.text, '\n')
	}
}

func (t *typist) write(text string) {
	if t.hiddenBy != 0 {
		return
	}
	if !t.keepLines {
		text = strings.ReplaceAll(text, "\n", " ")
	}
	if !t.keepLines && t.isAtLineStart() {
		text = strings.TrimLeft(text, " \t")
	}
	t.text = append(t.text, strings.ReplaceAll(text, "\u00a0", " ")...)
}
