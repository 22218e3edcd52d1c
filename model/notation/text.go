package notation

import (
	"fmt"
	"io"
	"io/fs"
	"strings"
)

// A Text is what somebody wrote.
type Text struct {
	Name     string // for messages
	Content  string // UTF-8, with \n for line ends
	Encoding Encoding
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
