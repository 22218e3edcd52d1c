package lesson

import (
	"strings"

	"krdbg/internal/lazy"
)

// This file writes Markdown, so that whatever a user has typed is read back as it was.

// beatText returns a beat, with a blank line before it.
func beatText(flags flagList, caption string) string {
	var text strings.Builder
	text.WriteString("\n")
	if len(flags) > 0 {
		text.WriteString(commentStart + " " + flagsMark)
		for _, f := range flags {
			text.WriteString(" " + f.written())
		}
		text.WriteString(" " + commentEnd + "\n")
	}
	text.WriteString(paragraphText(strings.TrimSpace(caption)) + "\n")
	return text.String()
}

// written returns a flag as a comment holds it.
func (f flag) written() string {
	switch {
	case f.isSwitch && f.value == "true":
		return f.name
	case f.isSwitch:
		return f.name + "=" + f.value
	case f.value == "" || strings.ContainsAny(f.value, ` "`) && !strings.Contains(f.value, "'"):
		return f.name + " '" + f.value + "'"
	}
	return f.name + " " + f.value
}

// fenced returns a program as a block, whose fence is longer than any in its text.
func fenced(program string) string {
	fence := "```"
	for strings.Contains(program, fence) {
		fence += "`"
	}
	return fence + "kr\n" + strings.TrimRight(program, "\n") + "\n" + fence + "\n"
}

// starInWord matches a star that is more likely a product than emphasis.
var starInWord = lazy.Regexp(`[\pL\d]\*+[\pL\d]`)

// codeSpan matches text in backquotes.
var codeSpan = lazy.Regexp("`[^`]+`")

// paragraphText returns a caption as one paragraph. Its emphasis and its code are kept as such, unless Markdown would
// then make something else of it too.
func paragraphText(caption string) string {
	if readsAs(caption, caption) && !starInWord().MatchString(caption) {
		return caption
	}

	var withCode strings.Builder
	code := codeSpan().FindAllString(caption, -1)
	for i, prose := range codeSpan().Split(caption, -1) {
		withCode.WriteString(escaped(prose))
		if i < len(code) {
			withCode.WriteString(code[i])
		}
	}
	if readsAs(withCode.String(), caption) {
		return withCode.String()
	}
	return escaped(caption)
}

// readsAs reports whether some Markdown is one paragraph that shows a text, but for stars and backquotes.
func readsAs(written, text string) bool {
	var found problems
	blocks := blocksOf(written, &found, &found)
	if len(found) > 0 || len(blocks) != 1 || blocks[0].kind != paragraphBlock {
		return false
	}
	withoutMarks := strings.NewReplacer("*", "", "`", "")
	return withoutMarks.Replace(blocks[0].caption.Opening()) == withoutMarks.Replace(text)
}

// markup matches up to a character that could start a block, mean something inside one, or look like stray flags.
var markup = lazy.Regexp("^(?:[-+=~]|\\d+[.)])|(?i:krdbg\\s*:)|[\\\\`*_<>&#\\[\\]]")

// escaped returns Markdown for some text that has no styles.
func escaped(text string) string {
	return markup().ReplaceAllStringFunc(text, func(mark string) string {
		last := len(mark) - 1
		return mark[:last] + `\` + mark[last:]
	})
}
