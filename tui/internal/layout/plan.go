package layout

// A Plan says where panes stand in relation to each other. It is a [Stack], a [Row], an [Either], or else the name of a
// pane, which may be of any comparable type. A plan may name panes that are not there, but none twice.
type Plan interface{ IsPlan() }

// A Stack is plans from top to bottom.
type Stack []Plan

// A Row is plans from left to right.
type Row []Plan

// An Either is one place for several panes. The most important of them gets it.
type Either []Plan

// IsPlan implements [Plan].
func (Stack) IsPlan() {}

// IsPlan implements [Plan].
func (Row) IsPlan() {}

// IsPlan implements [Plan].
func (Either) IsPlan() {}

// partsOf returns the plans that a plan consists of, or false for the name of a pane.
func partsOf(p Plan) ([]Plan, bool) {
	switch p := p.(type) {
	case Stack:
		return p, true
	case Row:
		return p, true
	case Either:
		return p, true
	}
	return nil, false
}
