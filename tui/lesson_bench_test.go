package tui

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"krdbg/internal/lesson"
)

// keyTime times a key and its frame. Then it pauses, as a user would, for what the key has left to the background.
func (s *screen) keyTime(name string) time.Duration {
	took := timed(func() {
		s.update(keyNamed(name))
		s.app.View()
	})
	for end := time.After(5 * time.Millisecond); ; {
		select {
		case msg := <-s.msgs:
			s.update(msg)
		case <-end:
			return took
		}
	}
}

// beatTimes times each move to another beat, forwards through a lesson and back.
func beatTimes(b *testing.B, l *lesson.Lesson) []time.Duration {
	var times []time.Duration
	s := playing(b, Options{Work: b.TempDir()}, l)
	for at := range l.Places() {
		s.press(strings.Repeat("pgdown ", len(l.Beat(at).Hints)))
		times = append(times, s.keyTime("pgdown"))
	}
	for range l.Places() {
		times = append(times, s.keyTime("pgup"))
	}
	return times
}

// BenchmarkBeat compares going to another beat with a step and its frame on the debugger's usual screen.
func BenchmarkBeat(b *testing.B) {
	longest := slices.MaxFunc(lesson.Course(), func(a, b *lesson.Lesson) int {
		return len(a.Text.Content) - len(b.Text.Content)
	})
	title, scenes, _ := strings.Cut(longest.Text.Content, "\n")
	var oneScene strings.Builder
	for i := range 300 {
		fmt.Fprintf(&oneScene, "<<--sample retry --replies %s --at %d>>|Beat %d.|", strings.Repeat("FT", 1+i/4), i, i)
	}

	for name, lessons := range map[string][]*lesson.Lesson{
		"course":           lesson.Course(),
		"ten-times":        {lesson.Read("long.md", strings.NewReader(title+strings.Repeat(scenes, 10)), "")},
		"one-scene-of-300": {lessonOf(b, oneScene.String())},
	} {
		b.Run(name, func(b *testing.B) {
			usual := debugging(b, Options{}, "retry").press("f t right")
			var beats, frames []time.Duration
			for b.Loop() {
				for _, l := range lessons {
					beats = append(beats, beatTimes(b, l)...)
					for range 20 {
						frames = append(frames, usual.keyTime("left"), usual.keyTime("right"))
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(beats)/1000, "µs/beat")
			b.ReportMetric(median(beats)/median(frames), "×frame")
			b.ReportMetric(float64(beats[len(beats)*95/100])/median(frames), "×frame/p95")
		})
	}
}

// BenchmarkKeystroke compares a keystroke in a task to write with one in the plain editor, on the same text.
func BenchmarkKeystroke(b *testing.B) {
	for name, c := range map[string]struct{ start, model string }{
		"program":    {"card;-pin;#2;count;pay;eject;!", "card;-pin;#3;count;pay;eject;!"},
		"slow-judge": {"s = 0; {* incr s *}", "// krdbg: --for n=0..8 --result s|s = n"},
		"system":     {"c || c", "// krdbg: --exclusive c|x = 1; c; y = 1 || -y == 1 {* *}; c"},
	} {
		b.Run(name, func(b *testing.B) {
			l := lessonOf(b, "[["+c.start+"]]|<<--write>>|Q|[["+c.model+"]]|A")
			task := playing(b, Options{Work: b.TempDir()}, l)
			plain := debugging(b, Options{}, c.start+"\n").press("e end")
			var inTask, inPlain []time.Duration
			for b.Loop() {
				for range 100 {
					for _, key := range []string{";", "backspace"} {
						inTask = append(inTask, task.keyTime(key))
						inPlain = append(inPlain, plain.keyTime(key))
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(inTask)/1000, "µs/key")
			b.ReportMetric(median(inTask)/median(inPlain), "×editor")
		})
	}
}
