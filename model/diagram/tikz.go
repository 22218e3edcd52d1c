package diagram

import (
	"bufio"
	"fmt"
	"image"
	"io"
	"math"
	"strings"

	"github.com/rivo/uniseg"

	"krdbg/model/picture"
	"krdbg/model/thread"
)

// In centimetres.
const (
	tikzColumn = 0.2 // the width of a column of the layout
	tikzRow    = 0.6
	tikzMost   = 500 // the longest side of a picture; TeX cannot measure much more
)

// tikzHead is a format, with the sizes of a column and a row.
// It names the TikZ library in a comment only: one that is loaded inside a figure is lost when the figure ends.
const tikzHead = `%% Needs, in the preamble: \usepackage{tikz} \usetikzlibrary{shapes.geometric}
\begin{tikzpicture}[x=%.4gcm, y=-%.4gcm, >=latex,
  state/.style={draw, fill=blue!10},
  action/.style={state, rectangle, minimum height=1.6em, minimum width=2em},
  test/.style={state, diamond, aspect=2, inner sep=1pt, minimum width=3.2em, minimum height=1.9em},
  ending/.style={state, circle, inner sep=1pt, minimum size=1.7em},
  way/.style={->, rounded corners=3pt},
  reply/.style={fill=white, inner sep=1pt, font=\scriptsize\ttfamily}]
`

const tikzFoot = `  \draw[->, dashed] ([xshift=-6mm, yshift=6mm]P0.north) -- (P0);
\end{tikzpicture}
`

// TikZ writes t as a TikZ picture, in the layout of [Boxes]. Past [MostDrawn] states it is a plain grid.
func TikZ(w io.Writer, t thread.Thread) error {
	p := tikzLayout(t)
	width := tikzColumn * float64(p.Size.X)
	height := tikzRow * float64(p.Size.Y)
	scale := min(1, tikzMost/width, tikzMost/height)

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, tikzHead, tikzColumn*scale, tikzRow*scale)
	names := tikzNames(p.Graph)
	for n, node := range p.Graph {
		style, label := tikzNode(t.State(thread.ID(node.Key)))
		at := p.Places[n]
		fmt.Fprintf(out, "  \\node[%s] (%s) at (%d,%d) {%s};\n", style, names[n], at.X, at.Y, label)
	}
	for n, node := range p.Graph {
		for k, e := range node.Edges {
			writeTikZEdge(out, names[n], names[e.To], e.Label, p.Routes[n][k])
		}
	}
	fmt.Fprint(out, tikzFoot)
	return out.Flush()
}

// tikzNames returns a name for each node. An end may be drawn several times, and then its copies are numbered.
func tikzNames(g picture.Graph) []string {
	names := make([]string, len(g))
	copies := map[picture.Key]int{}
	for n, node := range g {
		names[n] = thread.ID(node.Key).String()
		if earlier := copies[node.Key]; earlier > 0 {
			names[n] += fmt.Sprint("_", earlier)
		}
		copies[node.Key]++
	}
	return names
}

func tikzNode(s thread.State) (style, label string) {
	switch shapeOf(s) {
	case box:
		return "action", latexAction(s.Action)
	case diamond:
		return tikzTestStyle(s), latexAction(s.Action)
	default:
		return "ending", "$" + latexEnd(s) + "$"
	}
}

// tikzTestStyle returns the style of a test's diamond, which a long name makes wider but no higher.
func tikzTestStyle(s thread.State) string {
	const (
		longName   = 5
		mostAspect = 40
	)
	width := typesetWidth(s)
	if width < longName {
		return "test"
	}
	return fmt.Sprint("test, aspect=", min(width*2/3, mostAspect))
}

// typesetWidth returns about how many characters wide an action is under pdfLaTeX, which shows a character that
// it lacks as its code point.
func typesetWidth(s thread.State) int {
	codes := strings.Count(latexAction(s.Action), `\ifdefined`)
	return uniseg.StringWidth(s.String()) + codes*len("[U+000]")
}

// writeTikZEdge writes an edge between two named nodes.
func writeTikZEdge(out io.Writer, from, to, label string, route picture.Route) {
	fmt.Fprintf(out, `  \draw[way] (%s) -- `, from)

	// The nodes' names stand for the first and the last corner. A corner within a horizontal line is left out.
	corners := route.Corners
	for i := 1; i < len(corners)-1; i++ {
		at := corners[i]
		if corners[i-1].Y != at.Y || at.Y != corners[i+1].Y {
			fmt.Fprintf(out, "(%d,%d) -- ", at.X, at.Y)
		}
	}

	switch {
	case label == "":
		fmt.Fprintf(out, "(%s);\n", to)
	case corners == nil: // on a grid, TikZ places the label
		fmt.Fprintf(out, "node[reply] {%s} (%s);\n", label, to)
	default:
		middle := float64(route.Label.X) + float64(len(label)-1)/2
		fmt.Fprintf(out, "(%s) node[reply] at (%.1f,%d) {%s};\n", to, middle, route.Label.Y, label)
	}
}

// tikzLayout lays t out in ranks, or in a grid if it has more than [MostDrawn] states.
func tikzLayout(t thread.Thread) *picture.Picture {
	if t.Len() > MostDrawn {
		return gridLayout(t)
	}
	g := nearRoot(func(id picture.Key) picture.Node { return placeholder(t, id) })
	return picture.Lay(g, picture.Options{Effort: layoutEffort})
}

// placeholder returns a node with no label, which takes as much room as TikZ will need for a state.
func placeholder(t thread.Thread, id picture.Key) picture.Node {
	const mostSpare = 500 // columns
	s := t.State(thread.ID(id))
	n := picture.State(s, !s.IsPrefix(), 1)
	n.Key = id
	n.Label = ""
	n.Spare = min(typesetWidth(s)/2+1, mostSpare)
	if n.Shape == picture.Diamond {
		n.Edges[0].Label, n.Edges[1].Label = "true", "false"
		n.Spare *= 2 // a diamond is twice as wide as the text in it
	}
	return n
}

// gridLayout puts the states in a square, row by row. Its routes have no corners.
func gridLayout(t thread.Thread) *picture.Picture {
	const (
		columnsPerState = 16
		rowsPerState    = 4
	)
	side := int(math.Sqrt(float64(t.Len()))) + 1
	p := &picture.Picture{Size: image.Pt(side*columnsPerState, side*rowsPerState)}
	for id := range t.Len() {
		n := placeholder(t, picture.Key(id))
		p.Graph = append(p.Graph, n)
		p.Places = append(p.Places, image.Pt(id%side*columnsPerState, id/side*rowsPerState))
		p.Routes = append(p.Routes, make([]picture.Route, len(n.Edges)))
	}
	return p
}
