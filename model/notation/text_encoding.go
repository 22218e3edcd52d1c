package notation

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// An Encoding is how a text is stored. The zero value is UTF-8 with LF.
type Encoding struct {
	charset charset
	bom     bool
	lineEnd string // if not LF
}

type charset uint8

const (
	plainUTF8 charset = iota
	utf32LE           // before UTF-16, whose mark starts its own
	utf32BE
	utf16LE
	utf16BE
	windows1252
)

var charsets = [...]struct {
	name, bom string
	codec     encoding.Encoding
}{
	plainUTF8:   {"UTF-8", "\xef\xbb\xbf", nil},
	utf32LE:     {"UTF-32", "\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	utf32BE:     {"UTF-32", "\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	utf16LE:     {"UTF-16", "\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	utf16BE:     {"UTF-16", "\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	windows1252: {"Windows-1252", "", charmap.Windows1252},
}

func detect(stored string) Encoding {
	for c, set := range charsets {
		if set.bom != "" && strings.HasPrefix(stored, set.bom) {
			return Encoding{charset: charset(c), bom: true}
		}
	}
	// Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
	var zeros [2]int
	head := stored[:min(len(stored), 4096)]
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}
	switch even := len(stored)%2 == 0; {
	case even && zeros[1] > len(head)/8 && zeros[1] > 4*zeros[0]:
		return Encoding{charset: utf16LE}
	case even && zeros[0] > len(head)/8 && zeros[0] > 4*zeros[1]:
		return Encoding{charset: utf16BE}
	case utf8.ValidString(stored) || hasMultibyteRune(stored):
		// A mixture counts as damaged UTF-8, so that the reader points at the damage.
		return Encoding{}
	}
	return Encoding{charset: windows1252}
}

func hasMultibyteRune(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError })
}

func commonestLineEnd(s string) string {
	both := strings.Count(s, "\r\n")
	cr, lf := strings.Count(s, "\r")-both, strings.Count(s, "\n")-both
	switch max(both, cr, lf) {
	case both:
		return "\r\n"
	case cr:
		return "\r"
	}
	return ""
}

// decode works through a small buffer, which spares a large text two copies.
func (e Encoding) decode(stored string) (string, error) {
	var b strings.Builder
	b.Grow(3 * len(stored)) // the most that it can take; what is not used is never touched
	if e.charset != windows1252 {
		_, err := io.Copy(&b, charsets[e.charset].codec.NewDecoder().Reader(strings.NewReader(stored)))
		return b.String(), err
	}
	for _, c := range []byte(stored) {
		b.WriteRune(from1252(c))
	}
	return b.String(), nil
}

// ungarbled mends what Windows PowerShell's > makes of our output: it reads UTF-8 in the console's code
// page, and stores that as UTF-16. Only our own symbols, which no other text turns into, count as a sign of it.
func ungarbled(content string) string {
	for _, page := range []*charmap.Charmap{charmap.CodePage437, charmap.CodePage850, charmap.CodePage852, charmap.CodePage866} {
		for _, symbol := range []string{"⊴", "∘", "ω"} {
			if garbled, _ := page.NewDecoder().String(symbol); !strings.Contains(content, garbled) {
				continue
			}
			if meant, err := page.NewEncoder().String(content); err == nil && utf8.ValidString(meant) {
				return meant
			}
		}
	}
	return content
}

// unassigned is where, among the characters for private use, the five bytes are kept that mean nothing in Windows-1252.
const unassigned = 0xf700

func from1252(c byte) rune {
	if r := charmap.Windows1252.DecodeByte(c); r != utf8.RuneError {
		return r
	}
	return unassigned + rune(c)
}

func to1252(content string) (string, error) {
	stored := make([]byte, 0, len(content))
	for _, r := range content {
		c, ok := charmap.Windows1252.EncodeRune(r)
		if !ok {
			c = byte(r - unassigned)
		}
		if from1252(c) != r {
			return "", fmt.Errorf("its encoding, Windows-1252, has no %q", r)
		}
		stored = append(stored, c)
	}
	return string(stored), nil
}
