// Package output prints what more than one command has to print. It knows no command.
//
//   - console.go has the two streams, and the warnings and notes that go to the second.
//   - table.go lines text up, shorten.go keeps it short, and progress.go shows that work goes on.
//   - json.go writes JSON, at once or a piece at a time. spreadsheet.go writes CSV and workbooks.
//   - picture.go has the formats of threads, molecules and graphs.
//   - state.go, state_json.go, thread_json.go, derivation.go and witness.go each print one kind of thing.
//
// Few writes are checked here. Standard output goes through a buffer, which keeps the first error for the end.
package output
