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

// The size of a column and a row of the layout, and the most that TeX can measure, in centimetres.
const (
	tikzColumn, tikzRow = 0.2, 0.6
	tikzMost            = 500
)

// TikZ writes t as a TikZ picture, in the layout of [Boxes]. Past [MostDrawn] states it is a plain grid.
func TikZ(w io.Writer, t thread.Thread) error {
	p := tikzLayout(t)
	scale := min(1, tikzMost/(tikzColumn*float64(p.Size.X)), tikzMost/(tikzRow*float64(p.Size.Y)))
	out := bufio.NewWriter(w)
	// A library that is loaded inside a figure would end with it.
	fmt.Fprintf(out, `%% Needs, in the preamble: \usepackage{tikz} \usetikzlibrary{shapes.geometric}
\begin{tikzpicture}[x=%.4gcm, y=-%.4gcm, >=latex,
  state/.style={draw, fill=blue!10},
  action/.style={state, rectangle, minimum height=1.6em, minimum width=2em},
  test/.style={state, diamond, aspect=2, inner sep=1pt, minimum width=3.2em, minimum height=1.9em},
  ending/.style={state, circle, inner sep=1pt, minimum size=1.7em},
  way/.style={->, rounded corners=3pt},
  reply/.style={fill=white, inner sep=1pt, font=\scriptsize\ttfamily}]
`, tikzColumn*scale, tikzRow*scale)
	names, copies := make([]string, len(p.Graph)), map[picture.Key]int{}
	for n, node := range p.Graph {
		if names[n] = thread.ID(node.Key).String(); copies[node.Key] > 0 {
			names[n] += fmt.Sprint("_", copies[node.Key])
		}
		copies[node.Key]++
		style, label := tikzNode(t.State(thread.ID(node.Key)))
		fmt.Fprintf(out, "  \\node[%s] (%s) at (%d,%d) {%s};\n", style, names[n], p.Places[n].X, p.Places[n].Y, label)
	}
	for n, node := range p.Graph {
		for k, e := range node.Edges {
			route := p.Routes[n][k]
			fmt.Fprintf(out, "  \\draw[way] (%s) -- ", names[n])
			for i := 1; i < len(route.Corners)-1; i++ {
				if at := route.Corners[i]; route.Corners[i-1].Y != at.Y || at.Y != route.Corners[i+1].Y {
					fmt.Fprintf(out, "(%d,%d) -- ", at.X, at.Y)
				}
			}
			switch {
			case e.Label == "":
				fmt.Fprintf(out, "(%s);\n", names[e.To])
			case route.Corners == nil:
				fmt.Fprintf(out, "node[reply] {%s} (%s);\n", e.Label, names[e.To])
			default:
				fmt.Fprintf(out, "(%s) node[reply] at (%.1f,%d) {%s};\n", names[e.To], float64(route.Label.X)+float64(len(e.Label)-1)/2, route.Label.Y, e.Label)
			}
		}
	}
	fmt.Fprint(out, "  \\draw[->, dashed] ([xshift=-6mm, yshift=6mm]P0.north) -- (P0);\n\\end{tikzpicture}\n")
	return out.Flush()
}

// setWidth returns about how many characters wide an action is under pdfLaTeX, which sets some as their codes.
func setWidth(s thread.State) int {
	return uniseg.StringWidth(s.String()) + strings.Count(latexAction(s.Action), `\ifdefined`)*len("[U+000]")
}

func tikzNode(s thread.State) (style, label string) {
	switch shapeOf(s) {
	case box:
		return "action", latexAction(s.Action)
	case diamond: // a long name makes it wider, but no higher
		if wide := setWidth(s); wide >= 5 {
			return fmt.Sprint("test, aspect=", min(wide*2/3, 40)), latexAction(s.Action)
		}
		return "test", latexAction(s.Action)
	default:
		return "ending", "$" + latexEnd(s) + "$"
	}
}

func tikzLayout(t thread.Thread) *picture.Picture {
	describe := func(id picture.Key) picture.Node {
		s := t.State(thread.ID(id))
		n := picture.State(s, !s.IsPrefix(), 1)
		n.Key, n.Label, n.Spare = id, "", min(setWidth(s)/2+1, tikzMost)
		if n.Shape == picture.Diamond {
			n.Edges[0].Label, n.Edges[1].Label, n.Spare = "true", "false", 2*n.Spare
		}
		return n
	}
	if t.Len() <= MostDrawn {
		return picture.Lay(picture.Around([]picture.Key{0}, MostDrawn, describe), picture.Options{Effort: effort})
	}
	side := int(math.Sqrt(float64(t.Len()))) + 1
	p := &picture.Picture{Size: image.Pt(16*side, 4*side)}
	for id := range t.Len() {
		n := describe(picture.Key(id))
		p.Graph, p.Places = append(p.Graph, n), append(p.Places, image.Pt(id%side*16, id/side*4))
		p.Routes = append(p.Routes, make([]picture.Route, len(n.Edges)))
	}
	return p
}
