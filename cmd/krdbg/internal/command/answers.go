package command

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/model/grade"
	"krdbg/model/load"
	"krdbg/model/notation"
)

// This file turns what mark and verify are given into one input for each answer.

func asInputs(found []handin.Answer) []item {
	all := make([]item, len(found))
	for i := range found {
		all[i] = item{value: found[i].Name, found: &found[i]}
	}
	return all
}

// answers returns all that are named, or in a named folder or archive, each once and in the order of their names.
func (in *inputs) answers(named []item, finder *handin.Finder) ([]item, error) {
	var others []item
	var found []handin.Answer
	for _, from := range named {
		if !from.isPath() {
			others = append(others, from)
			continue
		}
		if _, err := os.Lstat(from.value); errors.Is(err, fs.ErrNotExist) {
			return nil, in.unreadable(from.value, err)
		}
		if len(named) > 1 {
			found = append(found, finder.Matched(from.value)...)
		} else {
			found = finder.Named(from.value)
		}
	}
	hasAnswer := slices.ContainsFunc(found, func(a handin.Answer) bool { return !errors.Is(a.Trouble, handin.ErrNoAnswers) })
	if !hasAnswer && len(others) == 0 {
		return nil, errNothingToMark
	}
	slices.SortStableFunc(found, handin.Compare)
	all := slices.Concat(others, asInputs(slices.CompactFunc(found, handin.Same)))
	if len(others) > 0 {
		slices.SortStableFunc(all, func(a, b item) int { return strings.Compare(filepath.Clean(a.name()), filepath.Clean(b.name())) })
	}
	return all, nil
}

var errNothingToMark = errors.New("there are no answers to mark\nHidden files, backups, empty receipts and the model itself are passed over")

// derivations keeps the order of the command line. It leaves out the files of the question, unless nothing else is named.
func derivations(named []item, finder *handin.Finder) (all []item) {
	for _, from := range named {
		info, err := os.Stat(from.value)
		isStream := err == nil && !info.IsDir() && !info.Mode().IsRegular()
		switch {
		case !from.isPath() || err != nil || isStream:
			all = append(all, from)
		case len(named) == 1 || !finder.PassesOver(from.value):
			all = append(all, asInputs(finder.Named(from.value))...)
		}
	}
	return all
}

// isEmptyReceipt reports whether an error says just that. It warns if the student may have written the answer in the wrong box.
func (in *inputs) isEmptyReceipt(from item, err error) bool {
	receipt, ok := errors.AsType[*handin.NoAnswerError](err)
	if ok && receipt.OnlyComments {
		in.cmd.PrintErrln("krdbg: warning: " + notation.Printable(from.name()) + " is a receipt with comments, but no answer and no file: read it yourself")
	}
	return ok
}

// opener reads the files that --from and --to name. One that is not here may be in another folder.
func (in *inputs) opener(finder *handin.Finder, other string) grade.Opener {
	return func(name string) (notation.Text, error) {
		for _, path := range []string{name, filepath.Join(other, name)} {
			if _, err := os.Stat(path); err == nil {
				finder.PassOver(path)
				return in.read(item{value: path}, &load.Program{})
			}
		}
		return notation.Text{}, fs.ErrNotExist
	}
}
