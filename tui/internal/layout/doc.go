// Package layout shares a screen out among panes, by what they hold. It draws nothing.
//
// Each pane says what it needs (need.go), and a plan says which panes stand beside or above which (plan.go).
// There is one rule, in arrange.go. Panes are let in, the most important first, while they fit. Then room is given in
// four rounds: to each its least, to the program's text all that it asks, to each all that it asks, and what is left
// to those that can use it.
package layout
