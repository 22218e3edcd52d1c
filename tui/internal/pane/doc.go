// Package pane holds the parts of the screen that show a session. A pane owns
// its cursor and scrolling, reads a [session.View], and asks for all else.
//
// Start with [Pane] in pane.go, and with what a pane may ask for, in request.go. output.go has a short example.
// Each pane has the file of its name, and a large one has more:
//
//   - [Source]: source_fold.go breaks its long lines, and source_text.go draws them.
//   - [Tape]: tape_cells.go chooses the positions to show, tape_strip.go and tape_marks.go draw them, and
//     tape_equation.go writes the equation below.
//   - [Thread]: as text in thread_tree.go, thread_equations.go and thread_minimal.go;
//     as a picture in thread_graph.go and thread_picture.go.
//   - [State]: state_rows.go lays it out, state_atom.go writes an atom with its fields,
//     state_change.go sets a value beside the old one, and state_value.go shortens one.
//   - [Outcomes]: outcomes_rows.go lays each one out.
//   - [Trace]: trace_lanes.go is for several programs, trace_pair.go for two without services,
//     and trace_timeline.go draws the bar.
//
// needs.go has the room that each asks for.
//
// Several panes share drawing.go and drawing_ink.go, which show a picture; instructions.go, which lays a program out in
// rows; and phrases.go, which has the small pieces of text. derivation.go draws for the two screens of derivations.
//
// A frame looks only at what it shows: no pane goes through the whole of a program, a run or a value.
package pane
