package diagram

import (
	"fmt"
	"io"
	"slices"

	"github.com/rivo/uniseg"

	"krdbg/model/thread"
)

// TikZ writes t as a TikZ picture, in rows by distance from the root.
func TikZ(w io.Writer, t thread.Thread) error {
	shapes := [...]string{round: "ending", box: "action", diamond: "test"}
	g := newGrid(t)
	return picture{
		head: fmt.Sprintf(`%% Needs \usepackage{tikz}
\usetikzlibrary{shapes.geometric}
\begin{tikzpicture}[x=%.1fcm, y=-%.1fcm, >=latex,
  state/.style={draw, fill=blue!10},
  action/.style={state, rectangle, minimum height=1.8em, minimum width=2.4em},
  test/.style={state, diamond, aspect=2, inner sep=1pt, minimum width=3.6em, minimum height=2em},
  ending/.style={state, circle},
  reply/.style={fill=white, inner sep=1pt, font=\footnotesize\ttfamily}]
`, 2.2+0.25*float64(g.widest), 1.8+0.05*float64(g.widest)),
		foot: "  \\draw[->, dashed] ([yshift=7mm]P0.north) -- (P0);\n\\end{tikzpicture}\n",
		node: func(id thread.ID, s thread.State) string {
			label := latexAction(s.Action)
			if s.Kind != thread.Postconditional {
				label = "$" + latexEnd(s) + "$"
			}
			return fmt.Sprintf(`\node[%s] (%v) at (%.1f,%d) {%s};`, shapes[shapeOf(s)], id, g.x(id), g.rows[id], label)
		},
		edge: func(e edge) string {
			label := ""
			if e.label != "" {
				label = " node[reply, pos=0.4] {" + e.label + "}"
			}
			return fmt.Sprintf(`\draw[->] (%v) to%s%s (%v);`, e.from, g.route(e), label, e.to)
		},
	}.write(w, t)
}

// A grid places each state in a row below the first state that leads to it.
type grid struct {
	rows, columns []int // by state
	widths        []int // by row
	widest        int   // of the labels
}

func newGrid(t thread.Thread) grid {
	g := grid{rows: make([]int, t.Len()), columns: make([]int, t.Len())}
	for id := range thread.ID(t.Len()) {
		if g.rows[id] == len(g.widths) {
			g.widths = append(g.widths, 0)
		}
		g.columns[id] = g.widths[g.rows[id]]
		g.widths[g.rows[id]]++
		g.widest = max(g.widest, min(uniseg.StringWidth(t.State(id).String()), 40))
		for _, next := range t.State(id).Successors() {
			if next > id && g.rows[next] == 0 {
				g.rows[next] = g.rows[id] + 1
			}
		}
	}
	return g
}

func (g grid) x(id thread.ID) float64 {
	return float64(g.columns[id]) - float64(g.widths[g.rows[id]]-1)/2
}

// route bends an edge that does not go down a row, outwards and so clear of the states between.
func (g grid) route(e edge) string {
	onLeft := g.x(e.from)+g.x(e.to) < 0
	switch up := g.rows[e.from] - g.rows[e.to]; {
	case e.from == e.to && g.x(e.from) <= 0: // in the middle, other edges take the right
		return "[out=195, in=165, loop, min distance=14mm]"
	case e.from == e.to:
		return "[out=-15, in=15, loop, min distance=14mm]"
	case up < 0:
		return ""
	case up == 0:
		return "[bend right=25]"
	case up > 1:
		return g.detour(e, onLeft)
	case onLeft:
		return "[bend left=40]"
	default:
		return "[bend right=40]"
	}
}

// detour takes an edge up round the widest row that it passes.
func (g grid) detour(e edge, onLeft bool) string {
	const sampled = 50 // rows: a longer edge is far off any page
	from, to := g.rows[e.from], g.rows[e.to]
	outside := float64(slices.Max(g.widths[to:min(from+1, to+sampled)]))/2 + 0.25
	if onLeft {
		outside = -outside
	}
	// The middle of the curve lies three quarters of the way to its control points.
	x := (4*outside - (g.x(e.from)+g.x(e.to))/2) / 3
	return fmt.Sprintf("[controls={(%.1f,%d) and (%.1f,%d)}]", x, from, x, to)
}
