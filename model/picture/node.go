package picture

import "image"

const noteArrow = "◀─ "

// text returns a node as it is drawn, and how much of it lies to the left of its middle.
func (n Node) text() (string, int) {
	text := [...]string{Box: "[" + n.Label + "]", Diamond: "<" + n.Label + ">", Round: "(" + n.Label + ")", Beyond: n.Label}[n.Shape]
	return text, (width(text) - 1) / 2
}

// extent returns how far a node reaches to each side of its middle, without its note.
func (n Node) extent() (left, right int) {
	text, left := n.text()
	return left + n.Spare, width(text) - 1 - left + n.Spare
}

// noteStart returns where a node's note starts, from the node's own left end.
func (p *Picture) noteStart(n, middle int) int {
	if p.noteRows == 1 {
		return middle
	}
	return max(middle-width(p.Graph[n].Note)/2, 0)
}

// note returns the pieces of a node's note, and where each starts.
func (p *Picture) note(n int) map[image.Point]string {
	node, at := p.Graph[n], p.Places[n]
	text, before := node.text()
	switch {
	case node.Note == "":
		return nil
	case p.noteRows == 0:
		return map[image.Point]string{at.Add(image.Pt(width(text)-before, 0)): noteArrow + node.Note}
	case p.noteRows == 1:
		return map[image.Point]string{at.Sub(image.Pt(0, 1)): "▼ " + node.Note}
	}
	return map[image.Point]string{at.Sub(image.Pt(0, 1)): "▼", at.Add(image.Pt(p.noteStart(n, before)-before, -2)): node.Note}
}
