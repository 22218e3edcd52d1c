package pane

import (
	"slices"
	"strings"

	"krdbg/model/service"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/session"
)

// A State shows the machines and foci, which are its roots. Atoms open into their fields.
type State struct {
	// The cursor is kept as an entry's root and path, since rows come and go as the program runs.
	root int
	path string

	opened map[string]bool // by an entry's key
	scroll canvas.Scroller
}

// An entry is a row of the state: a root, or a field that is reached from one.
type entry struct {
	service.Place
	root int
	path string // the fields on the way from the root, each with a dot before it
}

// key names an entry as a program would: list.next.value.
func (e entry) key(state service.View) string {
	root, _ := state.Root(e.root)
	return root.Name + e.path
}

// entries lists the roots with indices in [from, to), each with the fields of its atoms that are open.
func (p *State) entries(state service.View, from, to int) []entry {
	var all []entry
	for root := max(from, 0); root < min(to, state.Roots()); root++ {
		place, _ := state.Root(root)
		all = p.appendEntry(all, state, entry{Place: place, root: root})
	}
	return all
}

// appendEntry adds an entry and all that is open below it.
// It ends even if atoms form a loop, since what is open is a path, and the user has opened each path by hand.
func (p *State) appendEntry(all []entry, state service.View, e entry) []entry {
	all = append(all, e)
	value := state.Value(e.Place)
	if value.Kind() != service.Atom || !p.opened[e.key(state)] {
		return all
	}
	atom := value.Int()
	for _, f := range state.Fields(atom) {
		field := entry{Place: service.Place{Name: f.Name, Atom: atom}, root: e.root, path: e.path + "." + f.Name}
		all = p.appendEntry(all, state, field)
	}
	return all
}

// cursorIn returns the cursor's row. If its entry is gone, it returns the row of the nearest entry on its path.
func (p *State) cursorIn(entries []entry) int {
	found := 0
	for i, e := range entries {
		if e.root == p.root && strings.HasPrefix(p.path+".", e.path+".") {
			found = i
		}
	}
	return found
}

// Follow implements [Pane].
func (p *State) Follow() {}

// Press implements [Pane].
func (p *State) Press(v session.View, g Gesture) Request {
	state := v.Run.State()
	p.root = min(p.root, state.Roots()-1)
	entries := p.entries(state, p.root-1, p.root+2) // a key goes no further than the next root
	if len(entries) == 0 {
		return nil
	}
	row := nearestRow(p.cursorIn(entries)+g.rows(), len(entries))
	return p.choose(state, entries[row], g)
}

// choose puts the cursor on an entry, and does to it what a gesture says.
func (p *State) choose(state service.View, e entry, g Gesture) Request {
	p.root, p.path = e.root, e.path
	switch {
	case g == Mark:
		return Watch(e.Place)
	case g == Enter && state.Value(e.Place).Kind() != service.Atom:
		return AskStart(e.Place)
	case g == Enter:
		p.openOrClose(e.key(state))
	}
	return nil
}

// chooseOnClick returns a click that stands for a gesture on an entry.
func (p *State) chooseOnClick(state service.View, e entry, g Gesture) Click {
	return func() Request { return p.choose(state, e, g) }
}

func (p *State) openOrClose(key string) {
	if p.opened == nil {
		p.opened = map[string]bool{}
	}
	p.opened[key] = !p.opened[key]
}

// Hints implements [Pane].
func (p *State) Hints(session.View) []keys.Hint {
	return []keys.Hint{
		keys.HintFor("watch", keys.Breakpoint),
		keys.HintFor("last change", keys.ContinueBack),
		keys.HintFor("open or set", keys.Enter),
	}
}

// Box implements [Pane].
func (p *State) Box(v session.View, r Room) canvas.Box {
	b := canvas.Box{Title: titleFor("State", v)}
	state := v.Run.State()
	since, changed, didChange := v.LastChange()

	// Without the focus, the pane follows the root that has changed.
	root := min(p.root, state.Roots()-1)
	if !r.Focused && didChange && !isField(changed) {
		root = state.RootIndex(changed)
	}
	entries := p.entriesNear(state, root, r.Height)
	if len(entries) == 0 {
		b.Rows = noteRows("no machine or focus")
		return b
	}
	anchor := p.cursorIn(entries)
	if !r.Focused {
		anchor = slices.IndexFunc(entries, func(e entry) bool { return e.root == root })
	}

	d := stateDrawing{
		pane:      p,
		view:      v,
		state:     state,
		since:     since,
		width:     r.Width,
		nameWidth: nameColumn(entries, r.Width),
	}
	if didChange {
		d.changed = changed
	}
	mostRows := d.rowsPerValue(entries, r.Height)
	list := canvas.Numbered(len(entries), nil) // an entry may take several rows
	shown := p.scroll.SteadyWindow(list, anchor, r.Height)
	for _, i := range shown {
		b.Rows = append(b.Rows, d.rows(entries[i], r.Focused && i == anchor, mostRows)...)
	}

	if didChange && !slices.ContainsFunc(shown, func(i int) bool { return d.showsChange(entries[i]) }) {
		b.Footer = d.footer(changed)
	}
	return b.MarkMore(list, shown)
}

// entriesNear lists the page of roots that has a given root, and the pages before and after it.
// The list stays the same while that root stays on its page, so nothing shifts from frame to frame.
func (p *State) entriesNear(state service.View, root, pageSize int) []entry {
	page := root / pageSize
	return p.entries(state, (page-1)*pageSize, (page+2)*pageSize+1)
}
