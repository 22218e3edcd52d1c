package notation_test

import (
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
