package picture_test

import (
	"cmp"
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/model/picture"
	"krdbg/model/thread"
)

// A reader follows the lines of a picture as an eye would. It knows only the text.
type reader [][]rune

func (r reader) at(p image.Point) rune {
	if p.Y < 0 || p.Y >= len(r) || p.X < 0 || p.X >= len(r[p.Y]) {
		return ' '
	}
	return r[p.Y][p.X]
}

var (
	north, south = image.Pt(0, -1), image.Pt(0, 1)
	west, east   = image.Pt(-1, 0), image.Pt(1, 0)

	// Edges' labels are capitals, which may stand on a level line.
	opens = map[image.Point]string{north: "│╯╰┴├┤┼", south: "│╮╭┬├┤┼", west: "─╯╮┴┬┤┼", east: "─╰╭┴┬├┼"}
	heads = map[rune]image.Point{'▼': south, '▶': east, '◀': west}
)

func isLabel(c rune) bool { return 'A' <= c && c <= 'Z' }

func (r reader) open(p, way image.Point) bool { return strings.ContainsRune(opens[way], r.at(p)) }

// nodeAt returns the name of the node that covers a place, or "".
func (r reader) nodeAt(p image.Point) string {
	const part = "[]<>()n0123456789"
	if !strings.ContainsRune(part, r.at(p)) {
		return ""
	}
	for strings.ContainsRune(part, r.at(p.Add(west))) {
		p = p.Add(west)
	}
	name := ""
	for ; strings.ContainsRune(part, r.at(p)); p = p.Add(east) {
		name += string(r.at(p))
	}
	return strings.Trim(name, "[]<>()")
}

// follow goes one way from a place, and on along all that is joined.
// It collects the nodes that arrowheads point at, and never enters a fork from below.
func (r reader) follow(p, way image.Point, seen map[image.Point]bool, found map[string]bool) {
	p = p.Add(way)
	for way.Y == 0 && (r.at(p) == '│' || isLabel(r.at(p))) {
		p = p.Add(way)
	}
	if head, ok := heads[r.at(p)]; ok && head == way {
		found[r.nodeAt(p.Add(head))] = true
	}
	if r.at(p) == '?' && way == south {
		found["?"] = true
	}
	if seen[p] || !r.open(p, way.Mul(-1)) {
		return
	}
	seen[p] = true
	for next := range opens {
		if r.open(p, next) {
			r.follow(p, next, seen, found)
		}
	}
}

// A start is where an edge leaves its node or that node's fork.
type start struct {
	from, label string
	at, way     image.Point
}

// starts finds the edges of the node under which a place lies, and marks its fork.
func (r reader) starts(p image.Point, forks map[image.Point]bool) (all []start) {
	name := r.nodeAt(p)
	under := p.Add(south)
	label := func(at image.Point) string {
		return strings.TrimFunc(string(r.at(at)), func(c rune) bool { return !isLabel(c) })
	}
	if (r.at(under) == '┴' || r.at(under) == '┼') && r.bracket(p) == '<' {
		for _, way := range []image.Point{west, east} {
			for at := under; ; at = at.Add(way) {
				forks[at] = true
				if isLabel(r.at(at)) {
					all = append(all, start{from: name, label: label(at), at: at, way: way})
					break
				}
				if r.open(at, south) && (at != under || way == west) {
					belowOrBeside := cmp.Or(label(at.Add(south).Add(east)), label(at.Add(way)))
					all = append(all, start{from: name, label: belowOrBeside, at: at, way: south})
				}
				if !r.open(at, way) {
					break
				}
			}
		}
		return all
	}
	if r.open(under, north) || r.at(under) == '▼' || r.at(under) == '?' {
		all = append(all, start{from: name, label: label(under.Add(east)), at: p, way: south})
	}
	for _, way := range []image.Point{west, east} {
		if r.at(p.Add(way)) == '─' {
			all = append(all, start{from: name, at: p, way: way})
		}
	}
	return all
}

func (r reader) bracket(p image.Point) rune {
	for !strings.ContainsRune("[<(", r.at(p)) {
		p = p.Add(west)
	}
	return r.at(p)
}

// edges returns all that a picture shows, as in "n1 A n2".
func edges(text string) []string {
	var r reader
	for line := range strings.Lines(text) {
		r = append(r, []rune(line))
	}
	var starts []start
	forks := map[image.Point]bool{}
	for y := range r {
		for x := range r[y] {
			if p := image.Pt(x, y); r.nodeAt(p) != "" {
				starts = append(starts, r.starts(p, forks)...)
			}
		}
	}
	var all []string
	for _, s := range starts {
		found := map[string]bool{}
		r.follow(s.at, s.way, maps.Clone(forks), found)
		targets := strings.Join(slices.Sorted(maps.Keys(found)), "+")
		all = append(all, fmt.Sprint(s.from, " ", s.label, " ", targets))
	}
	slices.Sort(all)
	return all
}

func randomGraph(r *rand.Rand) picture.Graph {
	n := 1 + r.IntN(14)
	most := 2 + r.IntN(4)/3*2
	roots := []picture.Key{0, picture.Key(r.IntN(n) * r.IntN(2))}
	return picture.Around(roots, n, func(key picture.Key) picture.Node {
		node := picture.Node{Label: fmt.Sprintf("n%0*d", 1+r.IntN(2)*r.IntN(8), key)}
		count := max(r.IntN(most+1), r.IntN(most+1))
		for k := range count {
			node.Edges = append(node.Edges, picture.Edge{Label: string(rune('A' + k)), To: picture.Key(r.IntN(n))})
		}
		if count > 1 {
			node.Shape = picture.Diamond
		} else if count == 1 && r.IntN(3) > 0 {
			node.Edges[0].Label = ""
		}
		return node
	})
}

func TestAPictureReadsBackAsItsGraph(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for round := range 1500 {
		g := randomGraph(r)
		open := round%3 == 0
		var want []string
		looks := map[[2]int]picture.Look{}
		for n, node := range g {
			for k, e := range node.Edges {
				to := g[e.To].Label
				if open && r.IntN(3) == 0 {
					to = "?"
					looks[[2]int{n, k}] = picture.Open
				}
				want = append(want, fmt.Sprint(node.Label, " ", e.Label, " ", to))
			}
		}
		slices.Sort(want)
		p := picture.Lay(g, picture.Options{Effort: round % 2, OpenEdges: open, Roomy: round%5 == 0})
		text := p.Draw(func(node, edge int) picture.Look {
			return cmp.Or(looks[[2]int{node, edge}], picture.Plain)
		}, p.Whole()).String()
		if got := edges(text); !slices.Equal(got, want) {
			t.Fatalf("round %d\n%s\nreads as %q\nand is   %q", round, text, got, want)
		}
	}
}

func Example() {
	source, err := notation.ParseProgram(notation.Text{Content: `a;+b;#2;#3;c;#4;+d;!;\\#8`}, notation.Kr)
	if err != nil {
		return
	}
	g := picture.Around([]picture.Key{0}, 10, picture.Thread(thread.Extract(source.Program), 20))
	fmt.Print(picture.Lay(g, picture.Options{Effort: 1}))
	// Output:
	//       [a]◀────╮
	//        ▼      │
	// ╭────▶<b>     │
	// │  t╭──┴─╮f   │
	// │   ▼    ▼    │
	// ╰──[c]  <d>   │
	//       t╭─┴──f─╯
	//        ▼
	//       (S)
}

func TestSqueezingHidesNoNodeOrLabel(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	squeezed := 0
	ink := func(p *picture.Picture) string {
		return strings.Map(func(c rune) rune {
			if c > 127 && c != '▼' || c == '\n' || c == ' ' {
				return -1
			}
			return c
		}, p.String())
	}
	for range 500 {
		p := picture.Lay(randomGraph(r), picture.Options{Effort: 1})
		q := p.Squeezed(p.Size.Y - 1 - r.IntN(3))
		before, after := []rune(ink(p)), []rune(ink(q))
		slices.Sort(before)
		slices.Sort(after)
		if !slices.Equal(before, after) {
			t.Fatalf("%v\nbecame\n%v", p, q)
		}
		if q != p {
			squeezed++
		}
	}
	if squeezed < 100 {
		t.Errorf("only %d pictures were squeezed", squeezed)
	}
}
