// Package keys holds the key table, and turns what a terminal sends into keys.
//
// From the table in keys.go come the bindings, the help, the manual's key reference and the hints (hints.go).
//
// On its way to a binding, a key passes three steps:
//
//   - A [Decoder] cuts a terminal's bytes into keys and mouse events, and knows how long to wait for the rest of one
//     (decoder.go). It reads escape sequences with escape.go, and looks special keys up in special.go.
//     On Windows a [Console] mends what Bubble Tea has read instead (console.go).
//   - [Separate] splits what came as one message but was typed as several keys (separate.go).
//   - meaning.go says what a key means where a binding has several, or none.
package keys
