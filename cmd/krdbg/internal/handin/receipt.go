package handin

import (
	"errors"
	"regexp"
	"strings"

	"krdbg/internal/lazy"
	"krdbg/model/notation"
)

// This file reads the receipt that Blackboard puts beside the files of each attempt.

var (
	receiptStart  = lazy.Regexp(`\A\s*Name:.*\n(?:.*\n){0,3}Assignment:.*\n(?:.*\n){0,3}Date Submitted:`)
	fieldTitle    = lazy.Regexp(`(?m)^Submission Field:`)
	commentsTitle = lazy.Regexp(`(?m)^Comments:`)
	filesTitle    = lazy.Regexp(`(?m)^Files:`)

	// nothing matches Blackboard's own words for a part that is empty.
	nothing = lazy.Regexp(`\A\s*(?:(?:There (?:is|are) no student|No files were attached)[^\n]*)?\s*\z`)
	// pointer matches words that only point to the files, such as "See the attachment".
	pointer = lazy.Regexp(`(?i)\A[\pL\d\s.,:'_()-]*\b(?:attach|enclosed|upload|files?\b)[\pL\d\s.,:'_()-]*!?\s*\z`)
	markup  = lazy.Regexp(`(?i)<(?:/?(?:p|div|pre|span|br|img)\b|!--)`)
)

// A NoAnswerError says that a file is a receipt whose submission field holds no answer.
type NoAnswerError struct {
	OnlyComments bool // whether the student has written comments, and handed in no file
}

func (*NoAnswerError) Error() string {
	return "this is a receipt, with no answer in its submission field"
}

var errUnclearReceipt = errors.New("this receipt has a part twice, so it is not clear where its submission field ends\nRead it yourself")

var errNotAttached = errors.New("this receipt speaks of a file, but lists none\nAsk for it again")

func isReceipt(t notation.Text) bool {
	return receiptStart().MatchString(t.Content) && fieldTitle().MatchString(t.Content)
}

// submissionField returns that part of a receipt. Unless it is HTML, its lines keep their numbers.
func submissionField(receipt notation.Text) (notation.Text, error) {
	start := fieldTitle().FindStringIndex(receipt.Content)[1]
	rest, files, filesOnce := cutAt(receipt.Content[start:], filesTitle())
	field, comments, commentsOnce := cutAt(rest, commentsTitle())
	if !filesOnce || !commentsOnce {
		return notation.Text{}, errUnclearReceipt
	}
	text := receipt
	text.Content = strings.Repeat("\n", strings.Count(receipt.Content[:start], "\n")) + field
	if markup().MatchString(field) {
		var err error
		text, err = readHTML(receipt.Name, []byte(field))
		if err != nil {
			return notation.Text{}, err
		}
	}
	hasFiles := !nothing().MatchString(files)
	if !hasFiles && pointer().MatchString(text.Content) {
		return notation.Text{}, errNotAttached
	}
	if nothing().MatchString(text.Content) || pointer().MatchString(text.Content) {
		return notation.Text{}, &NoAnswerError{OnlyComments: !hasFiles && !nothing().MatchString(comments)}
	}
	return text, nil
}

// cutAt parts a text at a title, and reports whether that is there at most once.
func cutAt(text string, title *regexp.Regexp) (before, after string, once bool) {
	found := title.FindAllStringIndex(text, 2)
	if len(found) == 0 {
		return text, "", true
	}
	return text[:found[0][0]], text[found[0][1]:], len(found) == 1
}
