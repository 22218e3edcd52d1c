package diagram

import (
	"image"
	"io"
	"strings"

	"krdbg/model/picture"
	"krdbg/model/service"
	"krdbg/model/thread"
)

// MostDrawn is how many states or atoms are laid out. Nobody could read more.
const MostDrawn = 400

const (
	layoutEffort = 200
	labelWidth   = 60

	// The room for a molecule. A list that is wider goes downwards.
	pageWidth  = 100
	pageHeight = 4 * MostDrawn
)

// Boxes draws t as text: the [MostDrawn] states nearest its root, with the root at the top.
func Boxes(w io.Writer, t thread.Thread, ascii bool) error {
	return writeBoxes(w, nearRoot(picture.Thread(t, labelWidth)), ascii)
}

// GraphBoxes draws the [MostDrawn] nodes nearest the first as text.
func GraphBoxes(w io.Writer, g Graph, ascii bool) error {
	return writeBoxes(w, nearRoot(g.describe), ascii)
}

// MoleculeBoxes draws the [MostDrawn] atoms nearest the foci as text.
func MoleculeBoxes(w io.Writer, v service.View, ascii bool) error {
	g := picture.Molecule(v, v.Roots(), MostDrawn, labelWidth)
	p := picture.Lay(g, picture.Options{
		Effort: layoutEffort,
		Roomy:  true,
		InRows: true,
		Room:   image.Pt(pageWidth, pageHeight),
	})
	return writePicture(w, p, ascii)
}

// nearRoot returns the [MostDrawn] nodes nearest the one with the key 0.
func nearRoot(describe func(picture.Key) picture.Node) picture.Graph {
	return picture.Around([]picture.Key{0}, MostDrawn, describe)
}

// describe returns a node of g for a picture, with its labels cut short.
func (g Graph) describe(key picture.Key) picture.Node {
	label, kind := g.Node(int(key))
	n := picture.Node{Label: picture.Clip(label, labelWidth), Edges: g.Edges(int(key))}
	for i, e := range n.Edges {
		n.Edges[i].Label = picture.Clip(e.Label, labelWidth/2)
	}
	if kind != thread.Postconditional {
		n.Shape = picture.Round
	}
	return n
}

func writeBoxes(w io.Writer, g picture.Graph, ascii bool) error {
	p := picture.Lay(g, picture.Options{Effort: layoutEffort, Roomy: true})
	return writePicture(w, p, ascii)
}

func writePicture(w io.Writer, p *picture.Picture, ascii bool) error {
	text := p.String()
	if ascii {
		text = strings.NewReplacer(picture.ToASCII()...).Replace(text)
	}
	_, err := io.WriteString(w, text)
	return err
}
