package layout

import (
	"image"
	"math"
	"slices"
)

// A Pane is something to be placed.
type Pane struct {
	Name Plan
	Need
	GivesWay bool // whether it is left out rather than keep another pane from its First
}

// Places says where each pane is, by its name. They fill their area, and do not overlap.
type Places map[Plan]image.Rectangle

// Arrange places panes, which are listed with the most important first. Of several plans it follows the one that shows
// the most, or the first of those. The first pane that a plan names is placed however small the area is.
func Arrange(area image.Rectangle, panes []Pane, plans ...Plan) Places {
	var best Places
	leastLoss := math.Inf(1)
	for _, plan := range plans {
		places := Places{}
		admit(plan, panes, area.Size()).place(plan, area, places)
		if loss := lossOf(places, panes); loss < leastLoss {
			best = places
			leastLoss = loss
		}
	}
	return best
}

// lossOf adds up how much of each pane is out of sight, from 0 for nothing to 1 for all.
func lossOf(places Places, panes []Pane) float64 {
	const leadingWeight = 4
	loss := 0.0
	for _, p := range panes {
		size := places[p.Name].Size()
		height := p.Height(max(size.X, p.Width.Least))
		lost := 1 - fraction(size.X, p.Width.Whole)*fraction(size.Y, height.Whole)
		if p.Width.First > 0 || height.First > 0 {
			lost *= leadingWeight
		}
		loss += lost
	}
	return loss
}

func fraction(given, whole int) float64 { return min(float64(given)/float64(whole), 1) }

// A cast is the panes that have been let in, by name.
type cast map[Plan]Need

// admit lets in each pane that the plan has a place for, and that fits beside those before it.
func admit(plan Plan, panes []Pane, size image.Point) cast {
	c := cast{}
	allowed := size // for the First claims. Once those overrun the area, a pane may still come in if it adds nothing.
	for _, p := range panes {
		if !c.hasPlaceFor(p.Name, plan) {
			continue
		}
		p.Width.Least = min(p.Width.Least, size.X) // it may still stand above or below another
		c[p.Name] = p.Need
		width, height := c.width(plan), c.height(plan, size.X)
		fits := width.Least <= size.X && height.Least <= size.Y
		crowds := width.First > allowed.X || height.First > allowed.Y
		if len(c) > 1 && (!fits || p.GivesWay && crowds) {
			delete(c, p.Name)
			continue
		}
		allowed = image.Pt(max(size.X, width.First), max(size.Y, height.First))
	}
	return c
}

// hasPlaceFor reports whether a plan names a pane, in a place that no other has taken.
func (c cast) hasPlaceFor(name, plan Plan) bool {
	parts, isComposite := partsOf(plan)
	if !isComposite {
		return plan == name
	}
	if _, isEither := plan.(Either); isEither && c.has(plan) {
		parts = c.among(parts)
	}
	return slices.ContainsFunc(parts, func(part Plan) bool { return c.hasPlaceFor(name, part) })
}

// has reports whether any pane of a plan has been let in.
func (c cast) has(plan Plan) bool {
	if parts, isComposite := partsOf(plan); isComposite {
		return slices.ContainsFunc(parts, c.has)
	}
	_, isIn := c[plan]
	return isIn
}

// among returns those of some plans that are not empty.
func (c cast) among(plans []Plan) []Plan {
	return slices.DeleteFunc(slices.Clone(plans), func(p Plan) bool { return !c.has(p) })
}

func (c cast) width(plan Plan) Claim {
	parts, isComposite := partsOf(plan)
	if !isComposite {
		return c[plan].Width.inOrder()
	}
	_, isRow := plan.(Row)
	var total Claim
	for _, part := range c.among(parts) {
		if isRow {
			total = total.plus(c.width(part))
		} else {
			total = total.Max(c.width(part))
		}
	}
	return total
}

func (c cast) height(plan Plan, width int) Claim {
	parts, isComposite := partsOf(plan)
	if !isComposite {
		return c[plan].Height(width).inOrder()
	}
	parts = c.among(parts)
	var total Claim
	if _, isRow := plan.(Row); isRow {
		for i, partWidth := range c.shareWidth(parts, width) {
			total = total.Max(c.height(parts[i], partWidth))
		}
		return total
	}
	for _, part := range parts {
		total = total.plus(c.height(part, width))
	}
	return total
}

func (c cast) shareWidth(parts []Plan, width int) []int {
	claims := make([]Claim, len(parts))
	for i, part := range parts {
		claims[i] = c.width(part)
	}
	return share(width, claims)
}

func (c cast) shareHeight(parts []Plan, size image.Point) []int {
	claims := make([]Claim, len(parts))
	for i, part := range parts {
		claims[i] = c.height(part, size.X)
	}
	return share(size.Y, claims)
}

// place divides an area among the panes of a plan, and adds them to places.
func (c cast) place(plan Plan, area image.Rectangle, places Places) {
	if !c.has(plan) || area.Empty() {
		return
	}
	parts, isComposite := partsOf(plan)
	if !isComposite {
		places[plan] = area
		return
	}

	parts = c.among(parts)
	piece := area
	if _, isRow := plan.(Row); isRow {
		for i, width := range c.shareWidth(parts, area.Dx()) {
			piece.Max.X = piece.Min.X + width
			c.place(parts[i], piece, places)
			piece.Min.X = piece.Max.X
		}
		return
	}
	for i, height := range c.shareHeight(parts, area.Size()) {
		piece.Max.Y = piece.Min.Y + height
		c.place(parts[i], piece, places)
		piece.Min.Y = piece.Max.Y
	}
}
