// Package mode is the protocol between the root of the screen and what fills it.
//
// A [Mode] draws itself and takes keys. For anything outside itself it returns a [Request].
//
//   - mode.go and topic.go have the interfaces, and stage.go what all modes may read.
//   - request.go has the requests that the root carries out, and desk.go those about the documents.
//   - size.go and page.go have the measures and the scrolling that several modes share.
//
// The modes are in the packages below this one: debug, editor, picker, derivation, byhand, bisimulation, help and
// waiting. They are built with the help of status, prompt and typing.
package mode
