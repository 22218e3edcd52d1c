package lesson

import (
	"strings"

	"github.com/yuin/goldmark/v2/ast"

	"krdbg/internal/flagtext"
	"krdbg/internal/lazy"
)

// The marks of a comment that holds flags.
const (
	commentStart = "<!--"
	flagsMark    = "krdbg:"
	commentEnd   = "-->"
)

const writeFlagsSo = "Write flags on a line of their own, as in <!-- krdbg: --at 1 -->"

// commentBlock returns a comment as its flags, or as a block that means nothing.
func (d *document) commentBlock(comment *ast.HTMLBlock) block {
	b := block{kind: otherBlock, line: d.lineOf(comment)}
	written := strings.TrimSpace(comment.Value.Str(d.source))
	inside, after, isClosed := strings.Cut(strings.TrimPrefix(written, commentStart), commentEnd)
	flags, hasMark := strings.CutPrefix(strings.TrimSpace(inside), flagsMark)

	switch {
	case !isClosed || strings.Contains(inside, commentStart):
		d.problems.add(b.line, "this comment is never closed", "End it with "+commentEnd)
	case strings.TrimSpace(after) != "":
		d.problems.add(b.line, "text follows this comment on its line", "Start a new line after "+commentEnd)
	case hasMark:
		b.kind = flagsBlock
		b.text = flags
		before, _, _ := strings.Cut(inside, flagsMark)
		b.line += strings.Count(before, "\n")
	case isMeantAsFlags(inside):
		d.problems.add(b.line, "this comment seems meant for krdbg, but does not start with `krdbg:`", writeFlagsSo)
	}
	return b
}

var (
	// earlyFlag matches a flag that is a comment's first word, or its second.
	earlyFlag = lazy.Regexp(`^\s*(?:\S+\s+)?--([a-z]+)`)

	// strayFlags matches what is left in a paragraph of a comment whose start is mistyped.
	strayFlags = lazy.Regexp(`(?i)krdbg\s*:\s*[-–—]+\pL`)
)

// isMeantAsFlags reports whether the inside of a comment is likely to be flags, even if its mark is misspelt.
func isMeantAsFlags(inside string) bool {
	if flagtext.IsAddressed(inside) {
		return true
	}
	m := earlyFlag().FindStringSubmatch(inside)
	return m != nil && findFlag("--"+m[1]) != nil
}

// checkNoFlags adds a problem if some prose has flags in it. In code, or after an escaped colon, they are only being
// talked about.
func (d *document) checkNoFlags(prose *ast.Text) {
	written := prose.Value.Str(d.source)
	if strings.Contains(written, ":") && strayFlags().MatchString(written) {
		d.problems.add(d.lineAt(prose.Value.Index().Start), "this text has flags for krdbg, but they are in no comment",
			writeFlagsSo)
	}
}

func addMisplacedFlags(line int, found *problems) {
	found.add(line, "these flags stand inside a paragraph, a list or a quotation", writeFlagsSo)
}
