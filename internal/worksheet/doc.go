// Package worksheet is a derivation that someone makes by hand, with no screen.
//
// Whether a line follows, and whether the goal is reached, is decided by the judge that verify and mark use.
//
//   - worksheet.go has the lines, with undo and redo.
//   - goal.go has what is to be derived, and refuses what cannot be. limits.go bounds the size.
//   - typed.go takes lines that were written, and text.go writes them.
//   - hint.go finds a way to the goal, and tells its next step a part at a time.
package worksheet
