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
	bom     bool   // whether it starts with a byte order mark
	lineEnd string // if not LF
}

// A charset is an index into charsets.
type charset uint8

const (
	plainUTF8 charset = iota
	utf32LE           // tried before UTF-16, whose byte order mark is a prefix of this one's
	utf32BE
	utf16LE
	utf16BE
	windows1252
)

var charsets = [...]struct {
	name  string
	bom   string
	codec encoding.Encoding // nil for UTF-8
}{
	plainUTF8:   {name: "UTF-8", bom: "\xef\xbb\xbf"},
	utf32LE:     {name: "UTF-32", bom: "\xff\xfe\x00\x00", codec: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	utf32BE:     {name: "UTF-32", bom: "\x00\x00\xfe\xff", codec: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	utf16LE:     {name: "UTF-16", bom: "\xff\xfe", codec: unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	utf16BE:     {name: "UTF-16", bom: "\xfe\xff", codec: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
	windows1252: {name: "Windows-1252", codec: charmap.Windows1252},
}

// headOf returns the first bytes, from which an encoding or a format is guessed.
func headOf(stored string) string {
	const size = 4096
	return stored[:min(len(stored), size)]
}

// detectEncoding returns the charset of some bytes, and whether they have a byte order mark. It leaves lineEnd unset.
func detectEncoding(stored string) Encoding {
	for c, set := range charsets {
		if set.bom != "" && strings.HasPrefix(stored, set.bom) {
			return Encoding{charset: charset(c), bom: true}
		}
	}
	if c, ok := unmarkedUTF16(stored); ok {
		return Encoding{charset: c}
	}
	// A mixture counts as damaged UTF-8, so that the reader points at the damage.
	if utf8.ValidString(stored) || strings.ContainsFunc(stored, isMultibyte) {
		return Encoding{charset: plainUTF8}
	}
	return Encoding{charset: windows1252}
}

func isMultibyte(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError }

// unmarkedUTF16 reports whether bytes with no byte order mark are UTF-16, and which kind. It goes by the zero halves of
// ASCII characters: there are many, and nearly all are on the same side.
func unmarkedUTF16(stored string) (charset, bool) {
	if len(stored)%2 != 0 {
		return 0, false
	}
	head := headOf(stored)
	var zeros [2]int // at even offsets, and at odd ones
	for i := range len(head) {
		if head[i] == 0 {
			zeros[i%2]++
		}
	}

	even, odd := zeros[0], zeros[1]
	many := len(head) / 8
	switch {
	case odd > many && odd > 4*even:
		return utf16LE, true
	case even > many && even > 4*odd:
		return utf16BE, true
	}
	return 0, false
}

// commonestLineEnd returns the line end that content has most often: "\r\n", "\r", or "" for LF.
func commonestLineEnd(content string) string {
	crlf := strings.Count(content, "\r\n")
	cr := strings.Count(content, "\r") - crlf
	lf := strings.Count(content, "\n") - crlf
	switch max(crlf, cr, lf) {
	case crlf:
		return "\r\n"
	case cr:
		return "\r"
	}
	return ""
}

// decode returns bytes as UTF-8. It works through a small buffer, which spares a large text two copies.
func (e Encoding) decode(stored string) (string, error) {
	var b strings.Builder
	b.Grow(3 * len(stored)) // the most that it can take; what is not used is never touched
	if e.charset == windows1252 {
		for _, c := range []byte(stored) {
			b.WriteRune(from1252(c))
		}
		return b.String(), nil
	}
	decoder := charsets[e.charset].codec.NewDecoder()
	_, err := io.Copy(&b, decoder.Reader(strings.NewReader(stored)))
	return b.String(), err
}

// ungarbled undoes what Windows PowerShell's > does to krdbg's output: it reads UTF-8 in the console's code page, and
// stores that as UTF-16. Content with no garbled ⊴, ∘ or ω is returned unchanged.
func ungarbled(content string) string {
	pages := []*charmap.Charmap{charmap.CodePage437, charmap.CodePage850, charmap.CodePage852, charmap.CodePage866}
	for _, page := range pages {
		if !hasGarbledSymbol(content, page) {
			continue
		}
		meant, err := page.NewEncoder().String(content)
		if err == nil && utf8.ValidString(meant) {
			return meant
		}
	}
	return content
}

// hasGarbledSymbol reports whether a text has what one of our symbols turns into when it is read in a code page.
func hasGarbledSymbol(content string, page *charmap.Charmap) bool {
	for _, symbol := range []string{"⊴", "∘", "ω"} {
		garbled, _ := page.NewDecoder().String(symbol)
		if strings.Contains(content, garbled) {
			return true
		}
	}
	return false
}

// unassigned is the offset into the private use characters at which the five bytes that mean nothing in Windows-1252
// are kept, so that they come back when a text is saved.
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
