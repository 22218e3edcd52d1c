package debug

import (
	"slices"

	"krdbg/tui/internal/layout"
	"krdbg/tui/internal/pane"
)

// This file says which panes each kind shows, and beside or above which. Their sizes follow from what they hold.

// The words that plans are written in.
type (
	stack  = layout.Stack
	row    = layout.Row
	either = layout.Either
)

func plans(all ...layout.Plan) []layout.Plan { return all }

func (k single) design(p *placement) design {
	switch {
	case p.isSmall:
		return p.smallDesign()
	case p.isLarge && p.isReal():
		return p.largeRealDesign()
	case p.isLarge:
		return k.largePaperDesign(p)
	case p.higher:
		return p.higherDesign()
	}
	return k.paperDesign(p)
}

// paperDesign is for the paper's notation, on a projector.
func (k single) paperDesign(p *placement) design {
	right := stack{either{p.state, formsPane}, stopsPane, outputPane, repliesPane}
	d := design{
		plans: plans(
			stack{tapePane, row{stack{either{threadPane, sourcePane}, tracePane}, right}},
			stack{tapePane, sourcePane, row{stack{threadPane, tracePane}, right}},
		),
		leading:  p.withChosenMolecule(tapePane),
		staying:  []slot{p.state, stopsPane, outputPane},
		yielding: []slot{threadPane, formsPane, repliesPane, tracePane},
	}
	switch {
	case p.pictured || p.worked:
		d.leading = append(d.leading, threadPane)
	case p.inUse && !pane.TitleHoldsProgram(k.view(), p.size.X):
		d.leading = append(d.leading, sourcePane)
	}
	return d
}

// largePaperDesign draws the thread beside all else. It leaves out a source that the tape's title has in full.
func (k single) largePaperDesign(p *placement) design {
	const hugeWidth = 180
	pictures := row{threadPane, minimalPicturePane}
	texts := row{p.threadText, formsPane}
	run := stack{stopsPane, repliesPane, tracePane}
	d := design{
		plans: plans(
			stack{tapePane, row{pictures, stack{sourcePane, texts, run}}},
			stack{tapePane, row{stack{pictures, tracePane}, stack{sourcePane, texts, stopsPane, repliesPane}}},
			stack{tapePane, row{stack{pictures, run}, stack{sourcePane, texts}}},
		),
		leading: []slot{tapePane},
		staying: slices.Concat([]slot{threadPane, formsPane, stopsPane, tracePane}, p.repliesIfAsked()),
	}
	listing := k.view().Listing
	if listing.End-listing.Opening > 1 || !pane.TitleHoldsProgram(k.view(), p.size.X) {
		d.leading = append(d.leading, sourcePane)
	}
	if p.pictured && p.threadText != treePane { // the user has asked for the equations
		d.staying = append(d.staying, p.threadText)
	}
	if p.size.X >= hugeWidth {
		d.yielding = []slot{minimalPicturePane}
	}
	return d
}

// higherDesign lets the source lead. The thread and the forms take State's place while they have the focus.
func (p *placement) higherDesign() design {
	side := stack{either{p.state, threadPane, formsPane}, stopsPane, outputPane, repliesPane}
	return design{
		plans: plans(
			stack{row{sourcePane, side}, tapePane, tracePane},
			stack{row{stack{sourcePane, tracePane}, side}, tapePane},
			stack{row{sourcePane, stack{side, tracePane}}, tapePane},
		),
		leading:  p.withChosenMolecule(sourcePane),
		staying:  slices.Concat([]slot{p.state, threadPane, stopsPane, outputPane}, p.repliesIfAsked()),
		yielding: []slot{tapePane, tracePane},
	}
}

// largeRealDesign gives the thread a column to itself, since a real program's is tall.
func (p *placement) largeRealDesign() design {
	values := stack{statePane, stopsPane}
	events := stack{outputPane, repliesPane, tracePane}
	left := stack{sourcePane, row{values, events}, moleculePane, formsPane}
	columns := row{stack{sourcePane, moleculePane, formsPane}, stack{values, events}, threadPane}
	d := design{
		plans: plans(
			stack{columns, tapePane},
			stack{row{left, threadPane}, tapePane},
			row{left, stack{threadPane, tapePane}},
			row{stack{sourcePane, values, events, moleculePane, formsPane}, stack{threadPane, tapePane}},
			row{stack{sourcePane, row{values, events}, formsPane, tapePane}, stack{threadPane, moleculePane}},
		),
		leading:  []slot{sourcePane},
		staying:  slices.Concat([]slot{statePane, threadPane, tapePane, stopsPane, outputPane}, p.repliesIfAsked()),
		yielding: []slot{moleculePane, tracePane},
	}
	if !p.higher {
		d.plans = plans(
			stack{tapePane, columns},
			stack{tapePane, row{left, threadPane}},
			row{stack{tapePane, left}, threadPane},
		)
	}
	if p.roots == 0 { // then the program is about its thread
		d.yielding = append(d.yielding, formsPane)
	}
	return d
}

// design puts the programs side by side, over the trace with its lane for each.
// Unless the screen is large, the trace, the thread and the tape share one place.
func (system) design(p *placement) design {
	if p.isSmall {
		return p.smallDesign()
	}
	var run, foot layout.Plan = either{tracePane, threadPane, tapePane}, stack{}
	if p.isLarge {
		run = row{tracePane, threadPane}
		foot = tapePane
	}

	results := stack{outcomesPane, stopsPane, outputPane, repliesPane}
	return design{
		plans: plans(
			stack{row{sourcePane, p.state}, row{run, results}, foot},
			stack{sourcePane, row{run, stack{p.state, results}}, foot},
			stack{row{sourcePane, stack{p.state, results}}, run, foot},
			stack{sourcePane, row{p.state, results}, run, foot},
		),
		leading:  []slot{sourcePane},
		staying:  slices.Concat([]slot{outcomesPane, p.state, stopsPane, outputPane}, p.repliesIfAsked()),
		yielding: []slot{tracePane, threadPane, tapePane},
	}
}

// design has the two programs above the verdicts. Their threads take their place, unless there is room for both.
func (pair) design(p *placement) design {
	d := design{
		leading:  []slot{p.slots[0]},
		staying:  []slot{verdictsPane, p.state, stopsPane, outputPane},
		yielding: slices.Concat([]slot{tracePane}, p.repliesIfAsked()),
	}
	if p.isLarge && !p.isReal() {
		d.plans = plans(stack{tapePane, row{threadPane, stack{verdictsPane, stopsPane, repliesPane, tracePane}}})
		d.staying = append(d.staying, threadPane)
		return d
	}

	programs := stack{p.slots[0], row{p.state, outputPane}}
	if p.swapped || p.worked {
		programs = stack{threadPane}
		d.leading = []slot{threadPane}
	}
	d.plans = plans(
		stack{programs, verdictsPane, row{tracePane, stopsPane, repliesPane}},
		stack{programs, row{verdictsPane, stack{stopsPane, repliesPane, tracePane}}},
	)
	return d
}
