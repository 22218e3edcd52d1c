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
		s, err := notation.Parse(notation.Text{Content: strings.ReplaceAll(program, "⏎", "\n")}, notation.Options{Use: notation.UseAlways})
		got := fmt.Sprint(err)
		if err == nil {
			got = fmt.Sprint(notation.Review([]*notation.Source{s}, nil)[0])
		}
		if want = strings.TrimSpace(want); !strings.Contains(got, want) || want == "" && got != "[]" {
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

func TestDocumentsAreNamedOnOneLine(t *testing.T) {
	for stored, want := range map[string]string{
		`{\rtf1\ansi a;b}`: "RTF", "%PDF-1.7\n\xe2\xe3": "PDF", "\n<!DOCTYPE html><p>a;b": "HTML", "\xff\xfe<\x00h\x00t\x00m\x00l\x00>\x00": "HTML",
		"PK\x03\x04\x00word/document.xml": "Word", "\xd0\xcf\x11\xe0\x00": "Word", "PK\x03\x04\x00mimetypeapplication/vnd.oasis.opendocument.text": "OpenDocument",
	} {
		_, err := notation.Read("answer", strings.NewReader(stored))
		if got := fmt.Sprint(err); !strings.Contains(got, want) || !strings.Contains(got, "plain text") || strings.Contains(got, "\n") {
			t.Errorf("%q: %s", stored, got)
		}
	}
}

func TestEveryByteOfWindows1252ComesBack(t *testing.T) {
	stored := "// \x81\x8d\x8f\x90\x9d \xe9\x80\na"
	text, err := notation.Read("p.kr", strings.NewReader(stored))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := notation.Parse(text, notation.Options{}); err != nil {
		t.Error(err)
	}
	if got, err := text.Encode(); got != stored {
		t.Errorf("%q comes back as %q: %v", stored, got, err)
	}
}
