package lesson

import (
	"fmt"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	extensionast "github.com/yuin/goldmark/v2/extension/ast"
)

// partsOf returns a block of Markdown as parts of a caption. depth counts the lists and quotations round it.
func (d *document) partsOf(node ast.Node, depth int) Caption {
	if depth > mostDepth {
		addTooDeep(d.lineOf(node), d.problems)
		return nil
	}

	var parts Caption
	switch node := node.(type) {
	case *ast.List:
		return d.listParts(node, depth)
	case *ast.Blockquote, *ast.ListItem:
		for child := range node.Children() {
			parts = append(parts, d.partsOf(child, depth+1)...)
		}
	case *extensionast.Table:
		return Caption{{Cells: d.cellsOf(node)}}
	case *ast.CodeBlock:
		if d.isProgram(node) && node.Parent().Kind() == ast.KindListItem {
			const mend = "Take its indentation away or, to show it as text, the kr from its fence"
			d.problems.add(d.lineOf(node), "this program stands inside a list", mend)
		}
		return verbatim(node.Value.Str(d.source))
	case *ast.HTMLBlock:
		if b := d.commentBlock(node); b.kind == flagsBlock {
			addMisplacedFlags(b.line, d.problems)
		}
	default:
		for _, phrase := range d.phrasesOf(node) {
			parts = append(parts, Part{Text: phrase})
		}
	}
	return parts
}

// verbatim returns a part for each line of some code.
func verbatim(code string) Caption {
	var parts Caption
	for line := range strings.Lines(strings.TrimRight(code, " \t\n")) {
		line = strings.TrimRight(line, " \t\n")
		parts = append(parts, Part{Indent: 2, Text: Phrase{{Text: line, Style: Code}}, IsVerbatim: true})
	}
	return parts
}

func (d *document) listParts(list *ast.List, depth int) Caption {
	var parts Caption
	number := list.Start
	for item := range list.Children() {
		marker := "- "
		if list.IsOrdered() {
			marker = fmt.Sprint(number, ". ")
			number++
		}

		own := d.partsOf(item, depth)
		if len(own) == 0 || own[0].Marker != "" || own[0].Cells != nil {
			own = append(Caption{{}}, own...) // the marker needs a row to stand on
		}
		own[0].Marker = marker
		for i := 1; i < len(own); i++ {
			own[i].Indent += len(marker)
		}
		parts = append(parts, own...)
	}
	return parts
}

// cellsOf returns the rows of a table, or of its body.
func (d *document) cellsOf(table ast.Node) [][]Phrase {
	var rows [][]Phrase
	for child := range table.Children() {
		if child.Kind() == extensionast.KindTableBody {
			rows = append(rows, d.cellsOf(child)...)
			continue
		}
		d.checkCells(child)
		var row []Phrase
		for cell := range child.Children() {
			row = append(row, d.phrasesOf(cell)[0]) // a cell is one line
		}
		rows = append(rows, row)
	}
	return rows
}

// phrasesOf returns the text of a paragraph, a heading or a cell: one phrase, and another after each hard line break.
func (d *document) phrasesOf(node ast.Node) []Phrase {
	var w phraseWriter
	d.writeChildren(&w, node, Plain)
	w.endPhrase()
	return w.phrases
}

func (d *document) writeChildren(w *phraseWriter, parent ast.Node, around Style) {
	for child := range parent.Children() {
		style := styleWithin(child, around)
		d.writeChildren(w, child, style)
		w.write(d.textOf(child), style)
		if t, ok := child.(*ast.Text); ok && t.HardLineBreak() {
			w.endPhrase()
		}
	}
}

// A phraseWriter joins pieces of text into spans, and spans into phrases.
type phraseWriter struct {
	phrases []Phrase
	phrase  Phrase
	text    strings.Builder
	style   Style // of that text
}

func (w *phraseWriter) write(text string, style Style) {
	if style != w.style && text != "" {
		w.endSpan()
		w.style = style
	}
	w.text.WriteString(text)
}

func (w *phraseWriter) endSpan() {
	if w.text.Len() > 0 {
		w.phrase = append(w.phrase, Span{Text: w.text.String(), Style: w.style})
	}
	w.text.Reset()
}

func (w *phraseWriter) endPhrase() {
	w.endSpan()
	w.phrases = append(w.phrases, w.phrase)
	w.phrase = nil
}

// styleWithin returns the style of what a node holds, given the style round it.
func styleWithin(node ast.Node, around Style) Style {
	switch node.(type) {
	case *ast.Emphasis:
		return Emphasis
	case *ast.Strong:
		return Strong
	case *ast.CodeSpan:
		return Code
	}
	return around
}

// textOf returns the text that a node adds after that of its children.
func (d *document) textOf(node ast.Node) string {
	switch node := node.(type) {
	case *ast.Text:
		d.checkNoFlags(node)
		d.checkBackslashes(node)
		d.checkNoTable(node)
		if node.SoftLineBreak() && !node.HardLineBreak() {
			return node.Value.Value(d.source) + " "
		}
		return node.Value.Value(d.source)
	case *ast.CodeSpan:
		return node.Value.Value(d.source)
	case *ast.Link:
		return " (" + node.Destination.Value(d.source) + ")"
	case *ast.RawHTML:
		return d.textOfTag(node)
	}
	return ""
}

// textOfTag returns what looks like HTML as the text that it is. Only a comment is left out.
func (d *document) textOfTag(tag *ast.RawHTML) string {
	written := strings.ReplaceAll(tag.Value.Str(d.source), "\n", " ")
	inside, isComment := strings.CutPrefix(written, commentStart)
	if !isComment {
		return written
	}
	if isMeantAsFlags(inside) {
		addMisplacedFlags(d.lineOf(tag), d.problems)
	}
	return ""
}
