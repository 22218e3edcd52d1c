package handin

import (
	"regexp"
	"strings"

	"krdbg/internal/fault"
	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

// This file reads the receipt that Blackboard puts beside the files of each attempt.

var (
	receiptStart  = lazy.Regexp(`\A\s*Name:.*\n(?:.*\n){0,3}Assignment:.*\n(?:.*\n){0,3}Date Submitted:`)
	fieldTitle    = lazy.Regexp(`(?m)^Submission Field:`)
	commentsTitle = lazy.Regexp(`(?m)^Comments:`)
	filesTitle    = lazy.Regexp(`(?m)^Files:`)

	// emptyPart matches Blackboard's own words for a part that is empty.
	emptyPart = lazy.Regexp(`\A\s*(?:(?:There (?:is|are) no student|No files were attached)[^\n]*)?\s*\z`)
	// seeFiles matches words that only point to the files, such as "See the attachment".
	seeFiles = lazy.Regexp(`(?i)\A[\pL\d\s.,:'_()-]*\b(?:attach|enclosed|upload|files?\b)[\pL\d\s.,:'_()-]*!?\s*\z`)
	// markup matches a sign that a field is HTML.
	markup = lazy.Regexp(`(?i)<(?:/?(?:p|div|pre|span|br|img)\b|!--)`)
)

// A NoAnswerError says that a file is a receipt whose submission field holds no answer.
type NoAnswerError struct {
	OnlyComments bool // whether the student has written comments, and handed in no file
}

func (*NoAnswerError) Error() string {
	return "this is a receipt, with no answer in its submission field"
}

var (
	errUnclearReceipt = fault.New(
		"this receipt has a part twice, so it is not clear where its submission field ends",
		"Read it yourself")
	errNotAttached = fault.New("this receipt speaks of a file, but lists none", "Ask for it again")
)

func isReceipt(t notation.Text) bool {
	return receiptStart().MatchString(t.Content) && fieldTitle().MatchString(t.Content)
}

// submissionField returns the submission field of a receipt. If that holds no answer, the error is a [*NoAnswerError],
// or errNotAttached if it points to a file that is not listed.
func submissionField(receipt notation.Text) (notation.Text, error) {
	parts, err := splitReceipt(receipt.Content)
	if err != nil {
		return notation.Text{}, err
	}
	text, err := parts.fieldText(receipt)
	if err != nil {
		return notation.Text{}, err
	}

	hasFiles := !emptyPart().MatchString(parts.files)
	pointsToFiles := seeFiles().MatchString(text.Content)
	switch {
	case pointsToFiles && !hasFiles:
		return notation.Text{}, errNotAttached
	case pointsToFiles || emptyPart().MatchString(text.Content):
		hasComments := !emptyPart().MatchString(parts.comments)
		return notation.Text{}, &NoAnswerError{OnlyComments: hasComments && !hasFiles}
	}
	return text, nil
}

// receiptParts are the parts of a receipt, in order. The head runs to the end of "Submission Field:". The other parts
// are without their titles.
type receiptParts struct {
	head, field, comments, files string
}

func splitReceipt(content string) (receiptParts, error) {
	fieldStart := fieldTitle().FindStringIndex(content)[1]
	rest, files, filesOnce := cutAt(content[fieldStart:], filesTitle())
	field, comments, commentsOnce := cutAt(rest, commentsTitle())
	if !filesOnce || !commentsOnce {
		return receiptParts{}, errUnclearReceipt
	}
	return receiptParts{head: content[:fieldStart], field: field, comments: comments, files: files}, nil
}

// fieldText returns the field as a text. Unless it is HTML, its lines keep the numbers that they have in the receipt.
func (p receiptParts) fieldText(receipt notation.Text) (notation.Text, error) {
	if markup().MatchString(p.field) {
		return readHTML(receipt.Name, []byte(p.field))
	}
	text := receipt
	text.Content = strings.Repeat("\n", strings.Count(p.head, "\n")) + p.field
	return text, nil
}

// cutAt splits a text around the first match of a title; with none, all is before. Once is false if there are several.
func cutAt(text string, title *regexp.Regexp) (before, after string, once bool) {
	found := title.FindAllStringIndex(text, 2)
	if len(found) == 0 {
		return text, "", true
	}
	start, end := found[0][0], found[0][1]
	return text[:start], text[end:], len(found) == 1
}
