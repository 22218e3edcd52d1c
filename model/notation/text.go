package notation

import (
	"fmt"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A Text is what somebody wrote.
type Text struct {
	Name     string // for messages
	Content  string // UTF-8, with \n for line ends
	Encoding Encoding
}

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

// Read reads UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. Its error is an [*Error].
func Read(name string, r io.Reader) (Text, error) {
	t := Text{Name: name}
	var stored strings.Builder
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.IsDir() {
			return t, t.refuse("this is a folder, not a file", "Name a file in it.")
		} else if err == nil {
			stored.Grow(int(min(max(info.Size(), 0), MaxBytes+1)))
		}
	}
	if _, err := io.Copy(&stored, io.LimitReader(r, MaxBytes+1)); err != nil {
		return t, t.refuse("this cannot be read: "+err.Error(), "Is it the right file?")
	}
	if stored.Len() > MaxBytes {
		return t, t.refuse(fmt.Sprintf("the input is larger than the limit of %d MiB", MaxBytes>>20), "Is it the right file?")
	}
	return t.decoding(stored.String())
}

func (t Text) decoding(stored string) (Text, error) {
	t.Encoding = detect(stored)
	set := charsets[t.Encoding.charset]
	content := stored
	if t.Encoding.bom {
		content = content[len(set.bom):]
	}
	format := foreignFormat(stored)
	if set.codec != nil && format == "" {
		var err error
		if content, err = t.Encoding.decode(content); err != nil {
			return t, t.refuse("the input is not valid "+set.name, "Save it as UTF-8.")
		}
		if format = foreignFormat(content); t.Encoding.charset == utf16LE {
			content = ungarbled(content)
		}
	}
	if format != "" {
		return t, t.refuse("this is "+format+": save the program as plain text", "")
	}
	if strings.Contains(content, "\x00") {
		return t, t.refuse("this is a binary file, not text", "Save the program as plain text.")
	}
	if strings.Contains(content, "\r") {
		t.Encoding.lineEnd = commonestLineEnd(content)
		content = strings.ReplaceAll(strings.ReplaceAll(content, "\r\n", "\n"), "\r", "\n")
	}
	t.Content = content
	return t, nil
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

// Encode returns the bytes that store t in its encoding, with its line ends.
func (t Text) Encode() (string, error) {
	content, set := t.Content, charsets[t.Encoding.charset]
	if t.Encoding.lineEnd != "" {
		content = strings.ReplaceAll(content, "\n", t.Encoding.lineEnd)
	}
	if t.Encoding.charset == windows1252 {
		return to1252(content)
	}
	if set.codec != nil {
		var err error
		if content, err = set.codec.NewEncoder().String(content); err != nil {
			return "", fmt.Errorf("writing %s: %w", set.name, err)
		}
	}
	if t.Encoding.bom {
		content = set.bom + content
	}
	return content, nil
}
