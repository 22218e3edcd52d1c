package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"krdbg/model/notation"
)

func TestWhatPowerShellRedirectsIsRead(t *testing.T) {
	for stored, want := range map[string]string{
		"P0 = S Γè┤ caf├⌐ Γè╡ b Γêÿ P0\r\n": "P0 = S ⊴ café ⊵ b ∘ P0\n", // code page 437
		"(a;b)^¤ë\r\n":  "(a;b)^ω\n", // 850
		"раб;ßää;(a)^ω": "раб;ßää;(a)^ω",
		"раб":           "раб",
	} {
		encoded, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(stored)
		if text, err := notation.Read("", strings.NewReader(encoded)); err != nil || text.Content != want {
			t.Errorf("want %q, and got %q: %v", want, text.Content, err)
		}
	}
}

func TestEncodingsAreKept(t *testing.T) {
	for _, stored := range []string{
		"é\n",
		"\ufeffa\r\nb\r\n",
		"a\rb\r",
		"\xe9\r\n",
		"\xff\xfea\x00\r\x00\n\x00",
		"\x00a\x00\n",
		"\xff\xfe\x00\x00a\x00\x00\x00",
	} {
		text, err := notation.Read("", strings.NewReader(stored))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := text.Encode(); got != stored || err != nil || strings.Contains(text.Content, "\r") {
			t.Errorf("%q is read as %q and stored as %q: %v", stored, text.Content, got, err)
		}
	}
	text, _ := notation.Read("", strings.NewReader("\xe9"))
	text.Content += "ω"
	if _, err := text.Encode(); err == nil || !strings.Contains(err.Error(), "Windows-1252") {
		t.Errorf("got %v", err)
	}
}

func TestDocumentsAreNamedOnOneLine(t *testing.T) {
	for stored, want := range map[string]string{
		`{\rtf1\ansi a;b}`:                                              "RTF",
		"%PDF-1.7\n\xe2\xe3":                                            "PDF",
		"\n<!DOCTYPE html><p>a;b":                                       "HTML",
		"\xff\xfe<\x00h\x00t\x00m\x00l\x00>\x00":                        "HTML",
		"PK\x03\x04\x00word/document.xml":                               "Word",
		"\xd0\xcf\x11\xe0\x00":                                          "Word",
		"PK\x03\x04\x00mimetypeapplication/vnd.oasis.opendocument.text": "OpenDocument",
	} {
		_, err := notation.Read("answer", strings.NewReader(stored))
		got := fmt.Sprint(err)
		if !strings.Contains(got, want) || !strings.Contains(got, "plain text") || strings.Contains(got, "\n") {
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
