package fault_test

import (
	"errors"
	"fmt"
	"io/fs"
	"testing"

	"krdbg/internal/fault"
)

func TestSplit(t *testing.T) {
	empty := fault.New("it is empty", "Write one")
	for _, c := range []struct {
		err                  error
		cause, mend, oneLine string
	}{
		{empty, "it is empty", "Write one", "it is empty. Write one"},
		{fmt.Errorf("a.kr: %w", empty), "a.kr: it is empty", "Write one", "a.kr: it is empty. Write one"},
		{fault.Wrap(fs.ErrExist, "Rename it"), "file already exists", "Rename it", "file already exists. Rename it"},
		{fs.ErrExist, "file already exists", "", "file already exists"},
	} {
		cause, mend := fault.Split(c.err)
		if cause != c.cause || mend != c.mend {
			t.Errorf("%q is split into %q and %q", c.err, cause, mend)
		}
		if got := fault.OneLine(c.err); got != c.oneLine {
			t.Errorf("%q on one line is %q", c.err, got)
		}
	}
}

func TestWrapKeepsTheCause(t *testing.T) {
	if err := fault.Wrap(fs.ErrExist, "Name another"); !errors.Is(err, fs.ErrExist) {
		t.Errorf("%q has lost its cause", err)
	}
}
