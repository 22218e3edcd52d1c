package picture

// How much it matters that two things stand in one column, or near each other.
const (
	onlyWayInPull = 40 // a port, and a node to which no other edge comes down
	forkPull      = 14 // a port of a fork, and the post below it
	singlePull    = 8  // a node with one edge, and the post below it
	downLanePull  = 6  // a lane that comes down, and its target
	slightPull    = 1  // a rising lane and its target; neighbours in a rank; the ends of a fork's arm
)

// clearance is the least distance between two columns that have a blank one between them.
const clearance = 2

// An outerPort is the leftmost or rightmost port of a post, and the room that a label takes beyond it.
// A lane, or a node with no fork, is its own port.
type outerPort struct{ variable, room int }

// outerPorts are how far a post reaches on the rows of the forks, below its rank.
type outerPorts struct{ left, right outerPort }

func noFork(post int) outerPorts {
	return outerPorts{left: outerPort{variable: post}, right: outerPort{variable: post}}
}

// assignColumns gives each post a column, and each edge the one in which it leaves its node.
//
// Each post is a variable with the post's own index, and each port of a fork is a further one. Rigid springs keep
// neighbours apart, so that nothing overlaps. Weak ones pull lines straight. The rigid ones have no cycle, as
// the solver needs: each leads to the right within one fork, or to a post that comes later in the one order.
func (p *plan) assignColumns(budget int) {
	s := &springs{variables: len(p.posts)}
	outer := make([]outerPorts, len(p.posts))
	portVariables := make([][]int, len(p.graph))
	for n := range p.graph {
		portVariables[n], outer[n] = p.addPorts(s, n)
	}
	for lane := len(p.graph); lane < len(p.posts); lane++ {
		outer[lane] = noFork(lane)
		p.alignLane(s, lane)
	}
	for _, rank := range p.inRank {
		for i := 1; i < len(rank); i++ {
			a, b := rank[i-1], rank[i]
			fromA, toB := outer[a].right, outer[b].left
			s.add(a, b, p.leastDistance(a, b), rigid)
			s.add(fromA.variable, toB.variable, fromA.room+clearance+toB.room, rigid)
			s.add(b, a, 0, slightPull) // or neighbours that no line joins would drift apart
		}
	}

	columns := s.solve(budget)
	p.x = columns[:len(p.posts)]
	p.portX = make([][]int, len(p.graph))
	for n, variables := range portVariables {
		p.portX[n] = make([]int, len(variables))
		for edge, variable := range variables {
			p.portX[n][edge] = columns[variable]
		}
	}
}

// alignLane pulls a lane and its target into one column.
func (p *plan) alignLane(s *springs, lane int) {
	pull := downLanePull
	if p.posts[lane].rises {
		pull = slightPull
	}
	s.align(lane, p.posts[lane].target, pull)
}

// leastDistance returns how far a post must stand from b, its neighbour on the right.
func (p *plan) leastDistance(a, b int) int {
	distance := clearance
	if p.isNode(a) {
		_, right := p.graph[a].extent()
		distance += right + p.graph[a].widthOfNoteBeside()
	}
	if p.isNode(b) {
		left, _ := p.graph[b].extent()
		distance += left
	}

	// Two nodes get one more column between them. So do a node and a rising lane, for an arrowhead.
	twoNodes := p.isNode(a) && p.isNode(b)
	nodeAndRising := p.isNode(a) && p.posts[b].rises || p.posts[a].rises && p.isNode(b)
	if twoNodes || nodeAndRising {
		distance++
	}
	return distance
}

// addPorts adds the springs for a node's ports. It returns their variables, by edge, and the two outermost. Labels
// stand to the right of their ports, except the left one of two.
func (p *plan) addPorts(s *springs, node int) ([]int, outerPorts) {
	edges := p.graph[node].Edges
	variables := make([]int, len(edges))
	outer := noFork(node)
	for i, edge := range p.ports[node] {
		port := node
		if len(edges) > 1 {
			port = s.newVariable()
		}
		if i > 0 && len(edges) > 2 {
			previous := outer.right
			s.add(previous.variable, port, previous.room+clearance, rigid)
		}
		p.alignPort(s, port, node, edge)
		variables[edge] = port
		outer.right = outerPort{variable: port, room: widthOf(edges[edge].Label)}
	}
	if len(edges) < 2 {
		return variables, outer
	}

	leftmost := p.ports[node][0]
	outer.left.variable = variables[leftmost]
	if len(edges) == 2 {
		outer.left.room = widthOf(edges[leftmost].Label)
	}
	p.addArm(s, outer.left.variable, node)
	p.addArm(s, node, outer.right.variable)
	return variables, outer
}

// alignPort pulls an edge's port and the post below it into one column.
// A straight line matters most where it is the only one into a node.
func (p *plan) alignPort(s *springs, port, node, edge int) {
	next := p.next[node][edge]
	switch {
	case p.posts[next].rises: // nothing is below it
	case p.isNode(next) && p.incoming[next] == 1:
		s.align(port, next, onlyWayInPull)
	case len(p.graph[node].Edges) > 1:
		s.align(port, next, forkPull)
	default:
		s.align(port, next, singlePull)
	}
}

// armLengths are the lengths, in columns, past each of which one more spring pulls an arm of a fork shorter.
var armLengths = []int{2, 3, 4, 6, 8, 11, 15, 21}

// addArm adds the springs for half of a fork, between two variables.
// An arm gets stiffer as it gets longer, which puts a node midway between its outer ports.
func (p *plan) addArm(s *springs, left, right int) {
	shortest := 2
	if p.roomy {
		shortest = 4
	}
	s.add(left, right, shortest, rigid)
	for _, length := range armLengths {
		s.add(right, left, -length, slightPull)
	}
}
