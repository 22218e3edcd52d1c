package picture

// An end is the outermost column of a post's row of ports, and the room that a label takes beyond it.
type end struct{ number, room int }

// columns gives each post a column, and each edge the one in which it leaves its node.
func (p *plan) columns(budget int) (posts []int, ports [][]int) {
	s := springs{count: len(p.posts)}
	ends := make([][2]end, len(p.posts))
	ports = make([][]int, len(p.graph))
	for post, lane := range p.posts {
		if ends[post] = [2]end{{post, 0}, {post, 0}}; p.isNode(post) {
			ports[post], ends[post] = p.fork(&s, post)
		} else if lane.rises {
			s.align(post, lane.target, 1)
		} else {
			s.align(post, lane.target, 6)
		}
	}
	for _, row := range p.rows {
		for i := 1; i < len(row); i++ {
			a, b := row[i-1], row[i]
			s.add(a, b, p.apart(a, b), rigid)
			s.add(ends[a][1].number, ends[b][0].number, ends[a][1].room+ends[b][0].room+2, rigid)
			s.add(b, a, 0, 1) // or parts that nothing joins would drift apart
		}
	}
	x := s.solve(budget)
	for _, numbers := range ports {
		for k, number := range numbers {
			numbers[k] = x[number]
		}
	}
	return x, ports
}

// apart returns the least distance between two posts that stand side by side.
func (p *plan) apart(a, b int) int {
	distance := 2
	if p.isNode(a) {
		_, right := p.graph[a].extent()
		if distance += right; p.graph[a].Note != "" {
			distance += width(noteArrow + p.graph[a].Note)
		}
	}
	if p.isNode(b) {
		left, _ := p.graph[b].extent()
		distance += left
	}
	if p.isNode(a) && (p.isNode(b) || p.posts[b].rises) || p.isNode(b) && p.posts[a].rises {
		distance++
	}
	return distance
}

// fork adds the springs for a node's edges, and returns their numbers.
func (p *plan) fork(s *springs, node int) (numbers []int, ends [2]end) {
	edges, order := p.graph[node].Edges, p.ports[node]
	numbers, ends = make([]int, len(edges)), [2]end{{node, 0}, {node, 0}}
	for i, edge := range order {
		if numbers[edge] = node; len(edges) > 1 {
			numbers[edge] = s.count
			s.count++
		}
		if i > 0 && len(edges) > 2 {
			s.add(ends[1].number, numbers[edge], ends[1].room+2, rigid)
		}
		ends[1] = end{numbers[edge], width(edges[edge].Label)}
		// A straight line matters most where it is the only one into a node.
		switch next := p.next[node][edge]; {
		case p.posts[next].rises:
		case p.isNode(next) && p.sources[next] == 1:
			s.align(numbers[edge], next, 40)
		case len(edges) > 1:
			s.align(numbers[edge], next, 14)
		default:
			s.align(numbers[edge], next, 8)
		}
	}
	if len(edges) < 2 {
		return numbers, ends
	}
	if ends[0].number = numbers[order[0]]; len(edges) == 2 {
		ends[0].room = width(edges[order[0]].Label)
	}
	// Arms get stiffer as they get longer, which puts a node midway between them.
	least := 2
	if p.roomy {
		least = 4
	}
	for _, arm := range [][2]int{{ends[0].number, node}, {node, ends[1].number}} {
		s.add(arm[0], arm[1], least, rigid)
		for _, length := range []int{2, 3, 4, 6, 8, 11, 15, 21} {
			s.add(arm[1], arm[0], -length, 1)
		}
	}
	return numbers, ends
}
