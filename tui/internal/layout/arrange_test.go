package layout

import (
	"image"
	"math/rand/v2"
	"testing"
)

type name int

func (name) IsPlan() {}

const (
	text name = iota
	tape
	state
)

func tall(n name, rows Claim) Pane {
	return Pane{Name: n, Need: Need{Width: Claim{Least: 10, Whole: 20}, Height: Fixed(rows)}}
}

func TestRoomIsGivenInRounds(t *testing.T) {
	panes := []Pane{
		tall(text, Claim{Least: 3, First: 10, Whole: 10}),
		tall(state, Claim{Least: 3, Whole: 6, Spare: Little}),
		tall(tape, Claim{Least: 5, Whole: 5}),
	}
	panes[2].GivesWay = true
	for height, want := range map[int][3]int{
		2:  {2, 0, 0},
		8:  {5, 3, 0},
		17: {10, 7, 0}, // the tape would cost the text a row
		18: {10, 3, 5},
		21: {10, 6, 5},
		30: {10, 15, 5},
	} {
		places := Arrange(image.Rect(0, 0, 20, height), panes, Stack{text, state, tape})
		got := [3]int{places[text].Dy(), places[state].Dy(), places[tape].Dy()}
		if got != want {
			t.Errorf("%d rows are shared as %v, not %v", height, got, want)
		}
	}
}

func TestThePlanThatShowsMostIsFollowed(t *testing.T) {
	rows := Claim{Least: 3, Whole: 8}
	panes := []Pane{tall(text, rows), tall(state, rows)}
	stack, row := Stack{text, state}, Row{text, state}
	if got := Arrange(image.Rect(0, 0, 40, 8), panes, stack, row)[state]; got != image.Rect(20, 0, 40, 8) {
		t.Errorf("in a low area the second pane is at %v", got)
	}
	if got := Arrange(image.Rect(0, 0, 20, 16), panes, row, stack)[state]; got != image.Rect(0, 8, 20, 16) {
		t.Errorf("in a narrow area the second pane is at %v", got)
	}
}

func TestOnePlaceGoesToTheMoreImportant(t *testing.T) {
	rows := Claim{Least: 3, Whole: 3}
	places := Arrange(image.Rect(0, 0, 40, 40), []Pane{tall(state, rows), tall(text, rows)}, Either{text, state})
	if len(places) != 1 || places[state].Empty() {
		t.Errorf("the places are %v", places)
	}
}

// randomPlan names each of some panes once.
func randomPlan(r *rand.Rand, panes []Pane) Plan {
	if len(panes) == 1 {
		return panes[0].Name
	}
	cut := 1 + r.IntN(len(panes)-1)
	parts := []Plan{randomPlan(r, panes[:cut]), randomPlan(r, panes[cut:])}
	kinds := []Plan{Stack(parts), Stack(parts), Row(parts), Row(parts), Either(parts)}
	return kinds[r.IntN(len(kinds))]
}

func randomClaim(r *rand.Rand) Claim {
	return Claim{Least: 1 + r.IntN(8), First: r.IntN(2) * r.IntN(30), Whole: 8 + r.IntN(30), Spare: Appetite(r.IntN(4))}
}

func TestPanesTileTheAreaAndHaveTheirLeast(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		panes := make([]Pane, 1+r.IntN(7))
		for i := range panes {
			need := Need{Width: randomClaim(r), Height: Fixed(randomClaim(r))}
			panes[i] = Pane{Name: name(i), Need: need, GivesWay: r.IntN(2) == 0}
		}
		area := image.Rect(0, 3, 1+r.IntN(60), 4+r.IntN(40))
		places := Arrange(area, panes, randomPlan(r, panes), randomPlan(r, panes))

		cells := 0
		for i, p := range panes {
			place, isPlaced := places[p.Name]
			cells += place.Dx() * place.Dy()
			isCramped := place.Dx() < min(p.Width.Least, area.Dx()) || place.Dy() < p.Height(0).Least
			if !place.In(area) || i == 0 && !isPlaced || isPlaced && len(places) > 1 && isCramped {
				t.Fatalf("in %v pane %d is at %v", area, i, place)
			}
			for _, other := range panes[:i] {
				if place.Overlaps(places[other.Name]) {
					t.Fatalf("two panes overlap: %v", places)
				}
			}
		}
		if cells != area.Dx()*area.Dy() {
			t.Fatalf("%v do not fill %v", places, area)
		}
	}
}
