package notation_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"krdbg/model/notation"
)

// Each line of the file is a program, then ⇒, then what its first message must hold, or nothing if it has none.
func TestSlips(t *testing.T) {
	table, err := os.ReadFile("testdata/slips.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		program, want, ok := strings.Cut(strings.TrimSpace(line), " ⇒")
		if !ok {
			continue
		}
		text := notation.Text{Content: strings.ReplaceAll(program, "⏎", "\n")}
		s, err := notation.Parse(text, notation.Options{Use: notation.UseAlways})
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(notation.Review([]*notation.Source{s}, nil)[0])
		}
		want = strings.TrimSpace(want)
		if !strings.Contains(got, want) || want == "" && got != "[]" {
			t.Errorf("%s: want %q, got\n%s", program, want, got)
		}
	}
}

func TestAProgramFromThePaperIsLeftAlone(t *testing.T) {
	s, err := notation.Parse(notation.Text{Content: `+x<5;y=z;x==1;print(x);\\#4`}, notation.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if warnings := notation.Review([]*notation.Source{s}, nil)[0]; len(warnings) > 0 {
		t.Error(warnings)
	}
}
