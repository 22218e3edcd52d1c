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
	stored, err := t.readAll(r)
	if err != nil {
		return t, err
	}

	t.Encoding = detectEncoding(stored)
	content, err := t.plainContent(stored)
	if err != nil {
		return t, err
	}

	if strings.Contains(content, "\r") {
		t.Encoding.lineEnd = commonestLineEnd(content)
		content = strings.ReplaceAll(content, "\r\n", "\n")
		content = strings.ReplaceAll(content, "\r", "\n")
	}
	t.Content = content
	return t, nil
}

// readAll returns all the bytes that r gives. It refuses a folder, and more than MaxBytes.
func (t Text) readAll(r io.Reader) (string, error) {
	const tooMany = MaxBytes + 1
	var stored strings.Builder
	if info, ok := fileInfo(r); ok {
		if info.IsDir() {
			return "", t.refuse("this is a folder, not a file", "Name a file in it.")
		}
		if info.Size() > 0 {
			stored.Grow(int(min(info.Size(), tooMany)))
		}
	}

	if _, err := io.Copy(&stored, io.LimitReader(r, tooMany)); err != nil {
		return "", t.refuse("this cannot be read: "+err.Error(), "Is it the right file?")
	}
	if stored.Len() > MaxBytes {
		cause := fmt.Sprintf("the input is larger than the limit of %d MiB", MaxBytes>>20)
		return "", t.refuse(cause, "Is it the right file?")
	}
	return stored.String(), nil
}

// fileInfo describes the file that r reads, if it reads one.
func fileInfo(r io.Reader) (fs.FileInfo, bool) {
	file, ok := r.(fs.File)
	if !ok {
		return nil, false
	}
	info, err := file.Stat()
	return info, err == nil
}

// plainContent decodes bytes in t's encoding, and refuses what is not plain text.
func (t Text) plainContent(stored string) (string, error) {
	if err := t.checkFormat(stored); err != nil {
		return "", err
	}

	set := charsets[t.Encoding.charset]
	content := stored
	if t.Encoding.bom {
		content = content[len(set.bom):]
	}
	if set.codec != nil {
		var err error
		content, err = t.Encoding.decode(content)
		if err != nil {
			return "", t.refuse("the input is not valid "+set.name, "Save it as UTF-8.")
		}
		// A page of HTML in UTF-16 shows what it is only once it is decoded.
		if err := t.checkFormat(content); err != nil {
			return "", err
		}
	}
	if t.Encoding.charset == utf16LE {
		content = ungarbled(content)
	}

	if strings.Contains(content, "\x00") {
		return "", t.refuse("this is a binary file, not text", "Save the program as plain text.")
	}
	return content, nil
}

// checkFormat refuses a document, an archive or a picture.
func (t Text) checkFormat(content string) error {
	if format := foreignFormat(content); format != "" {
		return t.refuse("this is "+format+": save the program as plain text", "")
	}
	return nil
}

// Encode returns the bytes that store t in its encoding, with its line ends.
func (t Text) Encode() (string, error) {
	content := t.Content
	if t.Encoding.lineEnd != "" {
		content = strings.ReplaceAll(content, "\n", t.Encoding.lineEnd)
	}
	if t.Encoding.charset == windows1252 {
		return to1252(content)
	}

	set := charsets[t.Encoding.charset]
	if set.codec != nil {
		var err error
		content, err = set.codec.NewEncoder().String(content)
		if err != nil {
			return "", fmt.Errorf("writing %s: %w", set.name, err)
		}
	}
	if t.Encoding.bom {
		content = set.bom + content
	}
	return content, nil
}

// lineAround returns the line that holds offset, split there.
func (t Text) lineAround(offset int) (before, after string) {
	return lastLine(t.Content[:offset]), firstLine(t.Content[offset:])
}

// firstLine returns what comes before the first line end.
func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

// lastLine returns what comes after the last line end.
func lastLine(text string) string {
	return text[strings.LastIndexByte(text, '\n')+1:]
}

// spaces returns n spaces. Put in the place of n bytes, they keep all later offsets as they are.
func spaces(n int) string { return strings.Repeat(" ", n) }
