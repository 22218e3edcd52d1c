// Package player plays a lesson. It is no mode itself, but stands round whichever mode is in front: it puts the caption
// above that and the task below, and takes its own keys first. So the debugger, the editor and the derivation are the
// real ones, and know next to nothing of lessons.
//
//   - player.go goes from beat to beat, and keys.go takes the keys. lists.go has the scenes and the course.
//   - view.go draws what stands round the mode, band.go lays the caption out, and page.go is the mode for a beat that
//     has no program.
//   - attempt.go has what all tasks share. guessing.go, reaching.go, writing.go and deriving.go each have one kind.
//   - reload.go takes in a lesson that has changed on disk, and saving.go has the progress saved.
//
// A beat is always opened afresh, from the lesson alone. That is why no detour can change what the next one shows.
package player
