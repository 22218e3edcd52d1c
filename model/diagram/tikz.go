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
	tikzColumn, tikzRow = 0.22, 0.55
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
  reply/.style={inner sep=2pt, font=\scriptsize\ttfamily}]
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
			fmt.Fprintf(out, "  \\draw[way] (%s) -- %s(%s);\n", names[n], tikzWay(p.Routes[n][k].Corners, e.Label), names[e.To])
		}
	}
	fmt.Fprint(out, "  \\draw[->, dashed] ([xshift=-6mm, yshift=6mm]P0.north) -- (P0);\n\\end{tikzpicture}\n")
	return out.Flush()
}

func tikzNode(s thread.State) (style, label string) {
	switch wide := uniseg.StringWidth(s.String()); shapeOf(s) {
	case box:
		return "action", latexAction(s.Action)
	case diamond: // a long name makes it wider, but no higher
		return "test" + strings.Repeat(fmt.Sprint(", aspect=", min(wide/2, 30)), min(wide/6, 1)), latexAction(s.Action)
	default:
		return "ending", "$" + latexEnd(s) + "$"
	}
}

// tikzWay writes the corners between two nodes, and the reply on the arm of a fork.
func tikzWay(corners []image.Point, reply string) string {
	var way strings.Builder
	words := map[string]string{"t": "true", "f": "false"}[reply]
	for i := 1; i < len(corners)-1; i++ {
		before, at, after := corners[i-1], corners[i], corners[i+1]
		if before.Y == at.Y && at.Y == after.Y {
			corners[i] = before
			continue
		}
		if words != "" && before.Y == at.Y {
			fmt.Fprintf(&way, "node[reply, above, pos=0.8] {%s} ", words)
			words = ""
		}
		fmt.Fprintf(&way, "(%d,%d) -- ", at.X, at.Y)
	}
	if words != "" {
		fmt.Fprintf(&way, "node[reply, auto] {%s} ", words)
	}
	return way.String()
}

func tikzLayout(t thread.Thread) *picture.Picture {
	describe := picture.Thread(t, tikzMost)
	if t.Len() <= MostDrawn {
		return picture.Lay(picture.Around([]picture.Key{0}, MostDrawn, func(id picture.Key) picture.Node {
			n := describe(id)
			if n.Spare = 1; n.Shape == picture.Diamond {
				n.Spare += 1 + uniseg.StringWidth(n.Label)/3
			}
			return n
		}), picture.Options{Effort: effort})
	}
	side := int(math.Sqrt(float64(t.Len()))) + 1
	p := &picture.Picture{Size: image.Pt(16*side, 4*side)}
	for id := range t.Len() {
		n := describe(picture.Key(id))
		n.Key = picture.Key(id)
		p.Graph, p.Places, p.Routes = append(p.Graph, n), append(p.Places, image.Pt(id%side*16, id/side*4)), append(p.Routes, make([]picture.Route, len(n.Edges)))
	}
	return p
}
