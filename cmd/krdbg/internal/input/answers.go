package input

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"krdbg/cmd/krdbg/internal/handin"
	"krdbg/model/grade"
	"krdbg/model/notation"
)

// Answers returns an item for each answer that is named, or is in a named folder or archive. Each comes once, in the
// order of their names. There are none if all that is named is folders and archives with no answer in them.
func (t *Texts) Answers(named []Item, finder *handin.Finder) ([]Item, error) {
	// One path alone has been typed, but several mostly come from a pattern.
	find := finder.Named
	if len(named) > 1 {
		find = finder.Matched
	}

	var found []handin.Answer
	var notOnDisk []Item
	for _, item := range named {
		if !item.isPath() {
			notOnDisk = append(notOnDisk, item)
			continue
		}
		if _, err := os.Lstat(item.value); errors.Is(err, fs.ErrNotExist) {
			return nil, t.cannotOpen(item.value, err)
		}
		found = append(found, find(item.value)...)
	}
	if len(notOnDisk) == 0 && !slices.ContainsFunc(found, isAnswer) {
		return nil, nil
	}

	slices.SortStableFunc(found, handin.Compare)
	found = slices.CompactFunc(found, handin.Same)
	all := slices.Concat(notOnDisk, asItems(found))
	if len(notOnDisk) > 0 {
		slices.SortStableFunc(all, compareNames)
	}
	return all, nil
}

func isAnswer(a handin.Answer) bool {
	return !errors.Is(a.Trouble, handin.ErrNoAnswers)
}

func compareNames(a, b Item) int {
	return strings.Compare(filepath.Clean(a.Name()), filepath.Clean(b.Name()))
}

func asItems(found []handin.Answer) []Item {
	items := make([]Item, len(found))
	for i := range found {
		items[i] = Item{origin: fromFile, value: found[i].Name, answer: &found[i]}
	}
	return items
}

// Derivations is [Texts.Answers] in the order of the command line. It leaves out the files that the finder passes
// over, unless nothing else is named. What is not there keeps its item, so that reading it will say so.
func Derivations(named []Item, finder *handin.Finder) []Item {
	var all []Item
	for _, item := range named {
		switch {
		case !item.isPath() || !isFileOrFolder(item.value):
			all = append(all, item)
		case len(named) == 1 || !finder.PassesOver(item.value):
			all = append(all, asItems(finder.Named(item.value))...)
		}
	}
	return all
}

func isFileOrFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && (info.IsDir() || info.Mode().IsRegular())
}

// Opener returns the function that reads the files which --from and --to name. It looks in the current folder and then
// in otherFolder, and has the finder pass over each file that it reads.
func (t *Texts) Opener(finder *handin.Finder, otherFolder string) grade.Opener {
	return func(name string) (notation.Text, error) {
		for _, path := range []string{name, filepath.Join(otherFolder, name)} {
			if _, err := os.Stat(path); err == nil {
				finder.PassOver(path)
				contents, err := t.Read(fileItem(path))
				return contents.Text, err
			}
		}
		return notation.Text{}, fs.ErrNotExist
	}
}

// IsEmptyReceipt reports whether an error in reading an answer says that it is a receipt with no answer in it.
func IsEmptyReceipt(err error) bool {
	_, ok := errors.AsType[*handin.NoAnswerError](err)
	return ok
}

// HasOnlyComments reports whether the error is about an empty receipt that has comments and no file. Its student may
// have typed the answer in the wrong box.
func HasOnlyComments(err error) bool {
	receipt, ok := errors.AsType[*handin.NoAnswerError](err)
	return ok && receipt.OnlyComments
}
