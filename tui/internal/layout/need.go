package layout

// A Need is the room that a pane asks for, frame included. It must not depend on the moment of a run, or the panes
// would move from step to step.
type Need struct {
	Width  Claim
	Height func(width int) Claim // a narrow pane may fold its lines
}

// A Claim is how many columns or rows are asked for.
type Claim struct {
	Least int // with less, the pane is not worth showing
	First int // it gets so much before any pane gets more than its own First; 0 for no more than Least
	Whole int // with so much, all that it holds is in sight
	Spare Appetite
}

// An Appetite says how well a pane can use more room than its whole. Spare room goes to those with the greatest.
type Appetite uint8

// The appetites.
const (
	None   Appetite = iota
	Little          // more room only makes it look less crowded
	Some            // it has a past to show
	Most            // it shows something that grows, or a picture
)

// Fixed returns a Height that is the same at any width.
func Fixed(c Claim) func(int) Claim {
	return func(int) Claim { return c }
}

// Leading returns the need of a pane that is to be whole before the others are.
func (n Need) Leading() Need {
	return Need{
		Width:  n.Width.leading(),
		Height: func(width int) Claim { return n.Height(width).leading() },
	}
}

func (c Claim) leading() Claim {
	if c.First == 0 {
		c.First = c.Whole
	}
	return c
}

// Times returns the claim of so many panes like this one, in a line.
func (c Claim) Times(panes int) Claim {
	return Claim{Least: c.Least * panes, First: c.First * panes, Whole: c.Whole * panes, Spare: c.Spare}
}

// Max returns the least claim that satisfies both.
func (c Claim) Max(other Claim) Claim {
	return Claim{
		Least: max(c.Least, other.Least),
		First: max(c.First, other.First),
		Whole: max(c.Whole, other.Whole),
		Spare: max(c.Spare, other.Spare),
	}
}

func (c Claim) plus(other Claim) Claim {
	return Claim{
		Least: c.Least + other.Least,
		First: c.First + other.First,
		Whole: c.Whole + other.Whole,
		Spare: max(c.Spare, other.Spare),
	}
}

// inOrder returns the claim with Least ≤ First ≤ Whole, so that claims can be added up.
func (c Claim) inOrder() Claim {
	c.Least = min(c.Least, c.Whole)
	c.First = min(max(c.First, c.Least), c.Whole)
	return c
}

// share divides all of a length among some claims.
func share(length int, claims []Claim) []int {
	var greatest Appetite
	for _, c := range claims {
		greatest = max(greatest, c.Spare)
	}
	rounds := []func(Claim) int{
		func(c Claim) int { return c.Least },
		func(c Claim) int { return c.First },
		func(c Claim) int { return c.Whole },
		func(c Claim) int {
			if c.Spare == greatest {
				return length
			}
			return 0
		},
	}

	shares := make([]int, len(claims))
	left := length
	for _, limit := range rounds {
		left = deal(left, shares, func(i int) int { return limit(claims[i]) })
	}
	return shares
}

// deal hands cells out like cards, one at a time to each share that is below its limit. It returns how many are left.
// So a small want is met before a large one takes the rest.
func deal(cells int, shares []int, limit func(i int) int) int {
	for {
		before := cells
		for i := range shares {
			if cells > 0 && shares[i] < limit(i) {
				shares[i]++
				cells--
			}
		}
		if cells == before {
			return cells
		}
	}
}
