// Package diagram writes threads, molecules and programs for other tools: pictures for
// Graphviz, Mermaid, TikZ and plain text, formulas for LaTeX, and Aldebaran automata.
//
// Pictures follow the paper: a box for an action prefix, a diamond for a test,
// round S and D. An action's name is always escaped, and stays text.
//
// Each format has a file: aut.go, boxes.go, dot.go, latex.go, mermaid.go and tikz.go.
// The extraction of a thread is in latex_working.go.
//
// Graphviz and Mermaid lay a picture out themselves, so they need only a line for each node and edge.
// Those lines are listed by thread.go, graph.go and molecule.go, in the syntax that they are given.
// Boxes and TikZ take their layout from [picture].
package diagram
