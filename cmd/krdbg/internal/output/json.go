package output

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"unicode/utf8"

	"krdbg/internal/words"
)

// WriteJSON prints a value as one line of JSON.
func WriteJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(controlEscaper{w})
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// WriteValue is [WriteJSON] for a value that is part of a larger one, and so does not end the line.
func WriteValue(w io.Writer, value any) error {
	return WriteJSON(newlineDropper{w}, value)
}

// StreamJSON prints one line of JSON: the object whose members fill writes.
func StreamJSON(w io.Writer, fill func(*Object)) {
	WriteObject(w, fill)
	fmt.Fprintln(w)
}

// An Object is JSON that is written a member at a time, since a run or a molecule may be huge.
type Object struct {
	w          io.Writer
	hasMembers bool
}

// WriteObject writes the object whose members fill writes.
func WriteObject(w io.Writer, fill func(*Object)) {
	fmt.Fprint(w, "{")
	fill(&Object{w: w})
	fmt.Fprint(w, "}")
}

// WriteList writes a list that has an object for each item.
func WriteList[T any](w io.Writer, items iter.Seq[T], fill func(*Object, T)) {
	fmt.Fprint(w, "[")
	comma := ""
	for item := range items {
		fmt.Fprint(w, comma)
		WriteObject(w, func(o *Object) { fill(o, item) })
		comma = ","
	}
	fmt.Fprint(w, "]")
}

// Key starts a member, and returns where its value goes.
func (o *Object) Key(name string) io.Writer {
	if o.hasMembers {
		fmt.Fprint(o.w, ",")
	}
	o.hasMembers = true
	_ = WriteValue(o.w, name)
	fmt.Fprint(o.w, ":")
	return o.w
}

// Text writes a member that is a string.
func (o *Object) Text(name, value string) { _ = WriteValue(o.Key(name), value) }

// Number writes a member that is a number.
func (o *Object) Number(name string, value int64) { fmt.Fprint(o.Key(name), value) }

// Bool writes a member that is true or false.
func (o *Object) Bool(name string, value bool) { fmt.Fprint(o.Key(name), value) }

// Null writes a member that is null.
func (o *Object) Null(name string) { fmt.Fprint(o.Key(name), "null") }

// A controlEscaper escapes the control codes that JSON allows in a string, since the JSON may go to a terminal.
// An encoder writes a whole value at a time, so no character is ever cut in two.
type controlEscaper struct{ w io.Writer }

func (e controlEscaper) Write(value []byte) (int, error) {
	_, err := e.w.Write(escapeControls(value))
	return len(value), err
}

// escapeControls returns a text with \u escapes for its control codes. It makes no copy if there is nothing to escape.
func escapeControls(text []byte) []byte {
	var escaped []byte
	for {
		i := bytes.IndexFunc(text, isUnescapedControl)
		if i < 0 {
			break
		}
		control, size := utf8.DecodeRune(text[i:])
		escaped = append(escaped, text[:i]...)
		escaped = fmt.Appendf(escaped, `\u%04x`, control)
		text = text[i+size:]
	}
	if escaped == nil {
		return text
	}
	return append(escaped, text...)
}

// isUnescapedControl reports whether r is a control code that the encoder leaves as it is. It escapes those below a
// space.
func isUnescapedControl(r rune) bool {
	return r >= ' ' && words.IsControl(r)
}

// A newlineDropper drops the line end that an encoder puts after each value.
type newlineDropper struct{ w io.Writer }

func (d newlineDropper) Write(value []byte) (int, error) {
	_, err := d.w.Write(bytes.TrimSuffix(value, []byte("\n")))
	return len(value), err
}
