package pane

import (
	"image"
	"slices"
	"strings"

	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A State shows the machines and foci. Atoms open into their fields.
type State struct {
	Pictured bool // whether it shows the molecule instead
	molecule Molecule

	root   int    // the cursor is in this machine or focus,
	path   string // at the end of these fields, each with a dot before it
	opened map[string]bool
	scroll canvas.Scroller
}

// An entry is a row of the state.
type entry struct {
	service.Place
	root int
	path string
}

func (e entry) key(state service.View) string {
	root, _ := state.Root(e.root)
	return root.Name + e.path
}

// entries lists the roots from one up to another, with the fields of the atoms that are open.
func (p *State) entries(state service.View, from, to int) []entry {
	var all []entry
	var add func(e entry)
	add = func(e entry) {
		all = append(all, e)
		if atom := state.Value(e.Place); atom.Kind() == service.Atom && p.opened[e.key(state)] {
			for _, f := range state.Fields(atom.Int()) {
				add(entry{service.Place{Name: f.Name, Atom: atom.Int()}, e.root, e.path + "." + f.Name})
			}
		}
	}
	for root := max(from, 0); root < min(to, state.Roots()); root++ {
		place, _ := state.Root(root)
		add(entry{Place: place, root: root})
	}
	return all
}

// find returns the cursor's row, or that of the nearest thing above it that is still there.
func (p *State) find(entries []entry) int {
	found := 0
	for i, e := range entries {
		if e.root == p.root && strings.HasPrefix(p.path+".", e.path+".") {
			found = i
		}
	}
	return found
}

// Follow implements [Pane].
func (p *State) Follow() { p.molecule.Follow() }

// Press implements [Pane].
func (p *State) Press(v session.View, g Gesture) Request {
	state := v.Run.State()
	p.root = min(p.root, state.Roots()-1)
	entries := p.entries(state, p.root-1, p.root+2)
	if p.Pictured || len(entries) == 0 {
		return p.molecule.Press(v, g)
	}
	return p.choose(state, entries[min(max(p.find(entries)+g.rows(), 0), len(entries)-1)], g)
}

func (p *State) choose(state service.View, e entry, g Gesture) Request {
	switch p.root, p.path = e.root, e.path; {
	case g == Mark:
		return Watch(e.Place)
	case g != Enter:
	case state.Value(e.Place).Kind() != service.Atom:
		return AskStart(e.Place)
	case p.opened == nil:
		p.opened = map[string]bool{e.key(state): true}
	default:
		p.opened[e.key(state)] = !p.opened[e.key(state)]
	}
	return nil
}

// Move implements [Movable].
func (p *State) Move(by image.Point) bool { return p.Pictured && p.molecule.Move(by) }

// Hints implements [Pane].
func (p *State) Hints(v session.View) []keys.Hint {
	if p.Pictured {
		return []keys.Hint{keys.HintFor("as text", keys.Picture), hintMove("scroll")}
	}
	hints := []keys.Hint{keys.HintFor("watch", keys.Breakpoint), keys.HintFor("last change", keys.ContinueBack), keys.HintFor("open or set", keys.Enter)}
	if atoms, _ := v.Run.State().Traits(); atoms {
		hints = append(hints, keys.HintFor("picture", keys.Picture))
	}
	return hints
}

// Box implements [Pane].
func (p *State) Box(v session.View, r Room) canvas.Box {
	if p.Pictured {
		return p.molecule.Box(v, r)
	}
	b, state := canvas.Box{Title: whose("State", v)}, v.Run.State()
	since, changed, didChange := v.LastChange()
	centre := min(p.root, state.Roots()-1)
	if !r.Focused && didChange && changed.Atom == 0 {
		centre = state.RootIndex(changed)
	}
	// All frames list the same roots while the centre stays among them, so that nothing shifts.
	first := (centre/r.Height - 1) * r.Height
	entries := p.entries(state, first, first+3*r.Height+1)
	if len(entries) == 0 {
		b.Rows = []canvas.Line{canvas.Text(canvas.Dim, "no machine or focus")}
		return b
	}
	cursor, names := p.find(entries), 0
	if !r.Focused {
		cursor = slices.IndexFunc(entries, func(e entry) bool { return e.root == centre })
	}
	for _, e := range entries {
		names = max(names, e.name(r.Width).Width())
	}
	// Long values share the rows that are to spare.
	var rows []canvas.Line
	var owners []int
	spare, long := max(r.Height-len(entries), 0), 0
	for _, e := range entries[:min(len(entries), r.Height)] {
		if len(p.rows(v, e, names, since, false, r.Width, min(1+spare, 3))) > 1 {
			long++
		}
	}
	list := canvas.Numbered(len(entries), func(i int) canvas.Line {
		owners = append(owners, i)
		all := p.rows(v, entries[i], names, since, r.Focused && i == cursor, r.Width, 1+spare/max(long, 1))
		rows = append(rows, all...)
		return nil
	})
	b = p.scroll.ShowSteadily(b, list, cursor, r.Height)
	if b.Rows = rows; didChange && !slices.ContainsFunc(owners, func(i int) bool { return entries[i].Place == changed }) {
		c, room := changeAt(state, changed, since), r.Width-4
		name := canvas.Text(canvas.Plain, canvas.ClipName(changed.String(), min(NameWidth, room-c.now.least()-1))+" ")
		b.Footer = name.Join(c.line(room - name.Width()))
	}
	return b
}
