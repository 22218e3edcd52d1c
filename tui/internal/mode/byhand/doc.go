// Package byhand is the screen on which the user derives: they choose a rule and a place, and it writes the line.
// The derivation itself is a [worksheet.Worksheet].
//
//   - open.go puts the screen in front, and screen.go has its state and what the keys do to it.
//   - places.go lists where the chosen rule fits, and match.go sets the chosen place against the rule's shape.
//   - view.go lays the screen out, rules.go offers the rules, and goal.go says what is asked and how far that has come.
package byhand
