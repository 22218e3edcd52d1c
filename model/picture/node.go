package picture

import "image"

// text returns a node as it is drawn, and how many columns of it lie to the left of its middle.
func (n Node) text() (text string, before int) {
	switch n.Shape {
	case Box:
		text = "[" + n.Label + "]"
	case Diamond:
		text = "<" + n.Label + ">"
	case Round:
		text = "(" + n.Label + ")"
	case Beyond:
		text = n.Label
	}
	return text, (widthOf(text) - 1) / 2
}

// extent returns how many columns a node takes on each side of its middle, with its Spare and without its note.
func (n Node) extent() (left, right int) {
	text, before := n.text()
	after := widthOf(text) - 1 - before
	return before + n.Spare, after + n.Spare
}

// A noteStyle says where the notes of a picture stand. As a number, it is the rows that they take above their nodes.
type noteStyle int

const (
	noteBeside    noteStyle = iota // to the right of the node, after an arrow
	noteInOneRow                   // above the node, after an arrow
	noteInTwoRows                  // above an arrow, which is above the node
)

// What goes in front of a note on its row.
const (
	arrowBeside = "◀─ "
	arrowAbove  = "▼ "
)

// widthOfNoteBeside returns how many columns a node's note takes when it stands beside the node.
func (n Node) widthOfNoteBeside() int {
	if n.Note == "" {
		return 0
	}
	return widthOf(arrowBeside + n.Note)
}

// A piece is a text, and where it starts.
type piece struct {
	at   image.Point
	text string
}

// nodePiece returns a node as it stands in the picture.
func (p *Picture) nodePiece(n int) piece {
	text, before := p.Graph[n].text()
	return piece{p.Places[n].Sub(image.Pt(before, 0)), text}
}

// notePieces returns a node's note as it stands in the picture, if it has one.
func (p *Picture) notePieces(n int) []piece {
	note := p.Graph[n].Note
	if note == "" {
		return nil
	}

	node := p.nodePiece(n)
	aboveMiddle := p.Places[n].Sub(image.Pt(0, 1))
	switch p.notes {
	case noteBeside:
		return []piece{{node.at.Add(image.Pt(widthOf(node.text), 0)), arrowBeside + note}}
	case noteInOneRow:
		return []piece{{aboveMiddle, arrowAbove + note}}
	default:
		start := node.at.Add(image.Pt(p.noteStart(n), -2))
		return []piece{{aboveMiddle, "▼"}, {start, note}}
	}
}

// noteStart returns where a note above a node starts, from the node's own left end.
func (p *Picture) noteStart(n int) int {
	_, middle := p.Graph[n].text()
	if p.notes == noteInOneRow {
		return middle
	}
	// It is centred, but does not stick out on the left.
	return max(middle-widthOf(p.Graph[n].Note)/2, 0)
}
