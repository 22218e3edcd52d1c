package lesson

import (
	"bytes"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/extension"
	"github.com/yuin/goldmark/v2/parser"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"krdbg/internal/lazy"
)

// A block is a piece of a lesson's Markdown that stands at its top level.
type block struct {
	kind    blockKind
	line    int     // where it starts; for a program, where its text does
	text    string  // of a title, a program or flags
	caption Caption // of the others
}

type blockKind uint8

const (
	titleBlock blockKind = iota
	sceneBlock
	programBlock
	flagsBlock
	paragraphBlock
	sequelBlock // a list, a table or code, which belongs to the paragraph before it
	hintBlock
	otherBlock // a rule or an ordinary comment, which only stands between others
)

// markdown is CommonMark with tables. It lacks blocks of HTML other than comments, and the definitions of links:
// a caption that starts with <a> or [a], as a picture's nodes are written, would vanish in those.
var markdown = sync.OnceValue(func() parser.Parser {
	return parser.New(
		parser.WithDefaultParsers(false),
		parser.WithBlockParsers(
			util.Prioritized(parser.NewSetextHeadingParser(), 100),
			util.Prioritized(parser.NewThematicBreakParser(), 200),
			util.Prioritized(parser.NewListParser(), 300),
			util.Prioritized(parser.NewListItemParser(), 400),
			util.Prioritized(parser.NewCodeBlockParser(), 500),
			util.Prioritized(parser.NewATXHeadingParser(), 600),
			util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
			util.Prioritized(parser.NewBlockquoteParser(), 800),
			util.Prioritized[parser.BlockParser](commentParser{parser.NewHTMLBlockParser()}, 900),
			util.Prioritized(parser.NewParagraphParser(), 1000),
		),
		parser.WithInlineParsers(
			util.Prioritized(parser.NewCodeSpanParser(), 100),
			util.Prioritized(parser.NewLinkParser(), 200),
			util.Prioritized(parser.NewRawHTMLParser(), 300),
			util.Prioritized(parser.NewEmphasisParser(), 400),
		),
		parser.WithExtensions(extension.NewTableParser()),
	)
})

// A commentParser is the parser of HTML blocks, for comments alone.
type commentParser struct{ parser.BlockParser }

// Open implements [parser.BlockParser].
func (p commentParser) Open(parent ast.Node, reader text.Reader, c parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	if !bytes.HasPrefix(bytes.TrimLeft(line, " \t"), []byte(commentStart)) {
		return nil, parser.NoChildren
	}
	return p.BlockParser.Open(parent, reader, c)
}

// indentedComment matches the start of a comment that Markdown might take for code, or for a part of a list.
var indentedComment = lazy.Regexp(`(?m)^[ \t\p{Zs}]+<!--`)

// oddBlankAfterMark matches the mark of a heading or a list before a no-break space, as a web page may give it.
var oddBlankAfterMark = lazy.Regexp(`(?m)^( *(?:#+|[-+*]))[\x{A0}\x{202F}]`)

// A document is a lesson's Markdown while it is turned into blocks.
type document struct {
	source   []byte
	newlines []int // the offset of each
	problems *problems
	warnings *problems
}

// blocksOf parses a lesson's Markdown.
func blocksOf(content string, found, warnings *problems) []block {
	content = indentedComment().ReplaceAllLiteralString(content, commentStart)
	content = oddBlankAfterMark().ReplaceAllString(content, "$1 ")
	d := document{source: []byte(content + "\n"), problems: found, warnings: warnings}
	for offset, c := range d.source {
		if c == '\n' {
			d.newlines = append(d.newlines, offset)
		}
	}

	var blocks []block
	for node := range markdown().Parse(d.source).Children() {
		blocks = append(blocks, d.blockOf(node))
	}
	return blocks
}

// lineOf returns the line at which a node starts, counting from 1.
func (d *document) lineOf(node ast.Node) int {
	offset := node.Pos()
	if paragraph, ok := node.(*ast.Paragraph); ok { // its own Pos needs lines that the parser has let go of
		offset = paragraph.BaseBlock.Pos()
	}
	if offset < 0 && node.Parent() != nil {
		return d.lineOf(node.Parent())
	}
	return d.lineAt(offset)
}

func (d *document) lineAt(offset int) int {
	before, _ := slices.BinarySearch(d.newlines, offset)
	return before + 1
}

// textOfLine returns a line, which counts from 1, without its end.
func (d *document) textOfLine(line int) string {
	start := 0
	if line > 1 {
		start = d.newlines[line-2] + 1
	}
	return string(d.source[start:d.newlines[line-1]])
}

func (d *document) isProgram(code *ast.CodeBlock) bool {
	language, _ := code.Language(d.source)
	return strings.EqualFold(language, "kr")
}

func (d *document) blockOf(node ast.Node) block {
	b := block{kind: sequelBlock, line: d.lineOf(node)}
	switch node := node.(type) {
	case *ast.Heading:
		return d.headingBlock(node)
	case *ast.HTMLBlock:
		return d.commentBlock(node)
	case *ast.ThematicBreak:
		b.kind = otherBlock
	case *ast.Paragraph:
		b.kind = paragraphBlock
		d.checkNoHeading(b.line)
	case *ast.Blockquote:
		b.kind = hintBlock
	case *ast.CodeBlock:
		d.checkClosed(node)
		if d.isProgram(node) {
			b = block{kind: programBlock, line: b.line + 1, text: node.Value.Str(d.source)}
			d.checkDirectives(b)
			return b
		}
	}
	b.caption = d.partsOf(node, 0)
	return b
}

func (d *document) headingBlock(heading *ast.Heading) block {
	b := block{kind: sceneBlock, line: d.lineOf(heading)}
	for _, phrase := range d.phrasesOf(heading) {
		b.text = strings.TrimSpace(b.text + " " + phrase.String())
	}
	switch {
	case heading.Level > 2:
		d.problems.add(b.line, "a lesson has no heading below ##", "Write ## for a scene, or **stars** for bold text")
		b.kind = otherBlock
	case b.text == "":
		d.problems.add(b.line, "this heading has no words", "Give it a title, by which progress can be kept")
	}
	if heading.Level == 1 {
		b.kind = titleBlock
	}
	return b
}
