// Package canvas is what the screen is drawn with. Text reaches the terminal only through it, and it lets no escape
// code pass.
//
// From the small to the large:
//
//   - A [Span] is text in one [Ink] (span.go), and a [Line] is spans side by side (line.go).
//     clip.go shortens a user's text before it becomes one, and rows.go makes and joins blocks of lines.
//   - A [Box] is the lines of a pane, and draws its own frame (box.go).
//   - A [Scroller] chooses the part of a [List] that a box shows (scroll.go, list.go).
//   - A [Theme] turns the lines of a whole screen into what the terminal gets (theme.go).
//
// styles.go has every Lip Gloss style, and colours.go the one decision on how many colours to use.
package canvas
