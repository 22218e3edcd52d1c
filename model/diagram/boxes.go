package diagram

import (
	"io"
	"strings"

	"krdbg/model/picture"
	"krdbg/model/thread"
)

// MostDrawn is how many states or atoms are laid out. Nobody could read more.
const MostDrawn = 400

const (
	effort     = 200
	labelWidth = 60
)

func writeBoxes(w io.Writer, g picture.Graph, ascii bool) error {
	return writePicture(w, picture.Lay(g, picture.Options{Effort: effort, Roomy: true}), ascii)
}

func writePicture(w io.Writer, p *picture.Picture, ascii bool) error {
	text := p.String()
	if ascii {
		text = strings.NewReplacer(picture.ToASCII()...).Replace(text)
	}
	_, err := io.WriteString(w, text)
	return err
}

// Boxes draws t as text: the [MostDrawn] states nearest its root, which is the top one.
func Boxes(w io.Writer, t thread.Thread, ascii bool) error {
	return writeBoxes(w, picture.Around([]picture.Key{0}, MostDrawn, picture.Thread(t, labelWidth)), ascii)
}
