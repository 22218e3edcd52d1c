package lesson

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

// This file finds what Markdown takes without a word, although it loses something or is hardly what was meant.

// checkClosed adds a problem for a fence that nothing closes, which Markdown lets run to the end of the file.
func (d *document) checkClosed(code *ast.CodeBlock) {
	lines := code.Value.Segments()
	if code.CodeBlockKind == ast.CodeBlockKindFenced && len(lines) > 0 && lines[len(lines)-1].Stop >= len(d.source) {
		d.problems.add(d.lineOf(code), "this block of code is never closed", "End it with a fence like its first")
	}
}

// checkCells adds a problem for a row that has more cells than its table has columns, since the others are dropped.
func (d *document) checkCells(row ast.Node) {
	line := d.lineOf(row)
	written := strings.ReplaceAll(d.textOfLine(line), `\|`, "")
	written = strings.TrimSuffix(strings.TrimPrefix(strings.Trim(written, " \t>"), "|"), "|")
	if strings.Count(written, "|") >= row.ChildCount() {
		const mend = `Add a column or, for a bar inside a cell, write \|, even in backquotes`
		d.problems.add(line, "this row has more cells than its table has columns", mend)
	}
}

var tightHeading = lazy.Regexp(`^ *##?\pL`)

// checkNoHeading warns of a paragraph that would be a heading if it had a blank.
func (d *document) checkNoHeading(line int) {
	if tightHeading().MatchString(d.textOfLine(line)) {
		d.warnings.add(line, "this is a caption, and no heading", "For a heading, put a blank after the #")
	}
}

// checkBackslashes warns of a repeater in prose, where Markdown takes two backslashes for one.
func (d *document) checkBackslashes(prose *ast.Text) {
	written := prose.Value.Str(d.source)
	if strings.Contains(written, `\\#`) && !strings.Contains(written, `\\\`) {
		d.warnings.add(d.lineAt(prose.Value.Index().Start), "this repeater loses a backslash", "Put it in backquotes")
	}
}

// checkDirectives adds a problem for a program's comment that is meant to be its `// krdbg:` line, and is not.
// A model answer would otherwise ask less than its author thinks.
func (d *document) checkDirectives(program block) {
	const mend = "Write it on a line of its own, as in // krdbg: --max-length 4"
	text := notation.Text{Content: program.text}
	for _, line := range text.FailedDirectives() {
		d.problems.add(program.line+line-1, "this comment seems meant for krdbg, but is not read as flags", mend)
	}
}

// checkNoTable warns of a paragraph that has the rule of a table in it.
func (d *document) checkNoTable(prose *ast.Text) {
	if !strings.Contains(prose.Value.Str(d.source), "|") { // in a real table the bars are no part of the text
		return
	}
	line := d.lineAt(prose.Value.Index().Start)
	written := d.textOfLine(line)
	if strings.Contains(written, "-") && tableRule().MatchString(written) {
		const mend = "Give it as many cells as the row above it"
		d.warnings.add(line, "this is read as text, and not as the rule of a table", mend)
	}
}
