// Package load holds programs that have been read, with all that it takes to run them.
//
// A [Program] is a text that has been read. [Program.System] or [Join] makes a [System] of one or
// more, and its [Setup] gives the services their starting state. A system can then be bound for
// the debugger with [System.Bind], run on many inputs with a [Trial], or searched with [System.Search].
package load
