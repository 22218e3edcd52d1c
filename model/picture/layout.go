package picture

import "image"

// A Picture is a graph with a place for everything, in columns and rows.
type Picture struct {
	Graph  Graph
	Places []image.Point // of each node's middle
	Routes [][]Route     // by node and edge
	Size   image.Point

	notes noteStyle // noteBeside exactly if the layout is in ranks
}

// A Route is the way that an edge takes.
type Route struct {
	Corners []image.Point // from within its node to its arrowhead
	Label   image.Point   // where the edge's label starts

	stub []image.Point // the corners that are drawn instead if the edge's look is Open
}

// Options say how a picture is laid out.
type Options struct {
	Effort    int  // bounds the work, in millions of simple steps
	Roomy     bool // whether to draw longer lines and wider forks
	OpenEdges bool // whether to leave room for a ? at the start of every edge

	// InRows is for a molecule: chains and rings are laid out from left to right. A plain
	// list or ring that is too wide for the Room, if one is given, goes downwards if it then fits better.
	InRows bool
	Room   image.Point
}

// The budgets that each unit of effort gives.
const (
	orderBudget  = 250_000
	columnBudget = 1_000_000
)

// newPicture returns a picture in which nothing has its place yet.
func newPicture(g Graph) *Picture {
	return &Picture{Graph: g, Places: make([]image.Point, len(g)), Routes: make([][]Route, len(g))}
}

// Lay lays a graph out. The same graph always gives the same picture.
func Lay(g Graph, o Options) *Picture {
	if len(g) == 0 {
		return &Picture{}
	}
	if !o.InRows {
		return layRanks(g, o)
	}
	rows, hangs := layRows(g, o)
	if rows == nil {
		return layRanks(g, o)
	}

	fits := o.Room.X == 0 || rows.Size.X <= o.Room.X
	isPlain := !hangs || g.edgeCount() <= len(g)
	if fits || !isPlain {
		return rows
	}

	// The ranks are better if they fit across, and overflow the room by less:
	// ranks.Size.Y / Room.Y < rows.Size.X / Room.X.
	ranks := layRanks(g, o)
	if ranks.Size.X <= o.Room.X && ranks.Size.Y*o.Room.X < rows.Size.X*o.Room.Y {
		return ranks
	}
	return rows
}

// layRanks lays a graph out from the top down, in the phases that the package's comment lists.
func layRanks(g Graph, o Options) *Picture {
	p := &plan{graph: g, roomy: o.Roomy, openEdges: o.OpenEdges}
	p.assignRanks()
	p.addLanes()
	p.assignOrder(o.Effort * orderBudget)
	p.assignColumns(o.Effort * columnBudget)
	p.layChannels()
	p.assignRows()

	picture := newPicture(g)
	picture.Size.Y = p.height
	for n, node := range g {
		picture.Places[n] = p.middle(n)
		for edge := range node.Edges {
			picture.Routes[n] = append(picture.Routes[n], p.route(n, edge))
		}
	}

	leftmost, rightmost := picture.outermostColumns()
	picture.moveLeft(leftmost)
	picture.Size.X = rightmost - leftmost + 1
	return picture
}

// outermostColumns returns the first and the last column that a picture in ranks uses.
func (p *Picture) outermostColumns() (leftmost, rightmost int) {
	leftmost, rightmost = p.Places[0].X, p.Places[0].X
	include := func(from, to int) {
		leftmost = min(leftmost, from)
		rightmost = max(rightmost, to)
	}

	for n, node := range p.Graph {
		left, right := node.extent()
		include(p.Places[n].X-left, p.Places[n].X+right+node.widthOfNoteBeside())
		for edge, route := range p.Routes[n] {
			include(route.Label.X, route.Label.X+widthOf(node.Edges[edge].Label)-1)
			for _, corner := range route.Corners {
				include(corner.X, corner.X)
			}
			for _, corner := range route.stub {
				include(corner.X, corner.X)
			}
		}
	}
	return leftmost, rightmost
}

// moveLeft moves every node, route and label to the left.
func (p *Picture) moveLeft(columns int) {
	move := func(points []image.Point) {
		for i := range points {
			points[i].X -= columns
		}
	}

	move(p.Places)
	for _, routes := range p.Routes {
		for i := range routes {
			routes[i].Label.X -= columns
			move(routes[i].Corners)
			move(routes[i].stub)
		}
	}
}
