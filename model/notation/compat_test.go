package notation

import "testing"

func TestPrintableLetsNoControlCharacterThrough(t *testing.T) {
	const want = "é \ufffd[31m\ufffd\ufffd"
	if got := Printable("é\t\x1b[31m\u202e\n"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEquationsLeavesTheLinesOfHeadingsEmpty(t *testing.T) {
	text := Text{Name: "answer.kr", Content: "Jane Doe\nExercise 2\nP = a o Q\nQ = S\nthe end"}
	want := Text{Name: "answer.kr", Content: "\n\nP = a o Q\nQ = S\n"}
	if got := text.Equations(); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
