package lesson

import (
	"iter"
	"math"
)

// A Place is a beat of a lesson. Both numbers count from 0.
type Place struct{ Scene, Beat int }

// Beat returns the beat at a place.
func (l *Lesson) Beat(at Place) *Beat { return &l.Scenes[at.Scene].Beats[at.Beat] }

// Places yields the place of each beat, in order.
func (l *Lesson) Places() iter.Seq[Place] {
	return func(yield func(Place) bool) {
		for s, scene := range l.Scenes {
			for b := range scene.Beats {
				if !yield(Place{Scene: s, Beat: b}) {
					return
				}
			}
		}
	}
}

// After returns the place after another. For the last it returns that itself.
func (l *Lesson) After(at Place) Place {
	switch {
	case at.Beat+1 < len(l.Scenes[at.Scene].Beats):
		return Place{Scene: at.Scene, Beat: at.Beat + 1}
	case at.Scene+1 < len(l.Scenes):
		return Place{Scene: at.Scene + 1}
	}
	return at
}

// Before returns the place before another. For the first it returns that itself.
func (l *Lesson) Before(at Place) Place {
	switch {
	case at.Beat > 0:
		return Place{Scene: at.Scene, Beat: at.Beat - 1}
	case at.Scene > 0:
		return Place{Scene: at.Scene - 1, Beat: len(l.Scenes[at.Scene-1].Beats) - 1}
	}
	return at
}

// A Bookmark names a beat so that it can be found again after the lesson has changed. It is saved as JSON.
type Bookmark struct {
	Scene       string `json:"scene"`
	SceneNumber int    `json:"scene_number"` // from 1
	BeatNumber  int    `json:"beat_number"`  // from 1
	Caption     string `json:"caption"`
}

// Bookmark returns the bookmark for a place.
func (l *Lesson) Bookmark(at Place) Bookmark {
	return Bookmark{
		Scene:       l.Scenes[at.Scene].Title,
		SceneNumber: at.Scene + 1,
		BeatNumber:  at.Beat + 1,
		Caption:     l.Beat(at).Caption.Opening(),
	}
}

// Find returns the place that is most like a bookmark's. The scene's title counts most, then the caption, then the
// scene's number, and then the beat's.
func (l *Lesson) Find(mark Bookmark) Place {
	var best Place
	least := math.MaxInt
	for at := range l.Places() {
		if d := mark.distanceTo(l.Bookmark(at)); d < least {
			best = at
			least = d
		}
	}
	return best
}

func (b Bookmark) distanceTo(other Bookmark) int {
	const farthest = 1<<12 - 1 // so that each difference outweighs all that come after it
	apart := func(m, n int) int { return min(max(m-n, n-m, 0), farthest) }

	distance := apart(b.SceneNumber, other.SceneNumber)<<12 + apart(b.BeatNumber, other.BeatNumber)
	if b.Caption != other.Caption {
		distance += 1 << 24
	}
	if b.Scene != other.Scene {
		distance += 1 << 25
	}
	return distance
}

// Last returns the place of the last beat.
func (l *Lesson) Last() Place {
	scene := len(l.Scenes) - 1
	return Place{Scene: scene, Beat: len(l.Scenes[scene].Beats) - 1}
}
