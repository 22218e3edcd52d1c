package samples_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/samples"
)

func TestEverySampleIsListedReadsAndIntroducesItself(t *testing.T) {
	if files, err := filepath.Glob("*.kr"); err != nil || len(files) != len(samples.All()) {
		t.Errorf("%d files, %d listed: %v", len(files), len(samples.All()), err)
	}
	for _, s := range samples.All() {
		if source, err := notation.ParseProgram(s.Text, s.Dialect); err != nil || len(source.Warnings) > 0 {
			t.Errorf("%s does not read cleanly: %v", s.Name, err)
		}
		// Two lines of 68 characters show whole in every pane of an 80 by 24 screen.
		lines := s.OpeningComment(3)
		fits := len(lines) == 2 && len(lines[0]) <= 68 && len(lines[1]) <= 68
		if !fits || !strings.HasPrefix(lines[1], "Try ") || !strings.Contains(strings.ToLower(lines[1]), "notice ") {
			t.Errorf("%s opens with %q", s.Name, lines)
		}
	}
}

func Example() {
	if s, ok := samples.Find("jump-loop"); ok {
		fmt.Println(s.Description)
	}
	// Output: the shortest endless chain of jumps
}
