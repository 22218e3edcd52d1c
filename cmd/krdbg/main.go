// Krdbg is a stepping debugger for the instruction sequences of Bergstra and
// Ponse's "Periodic Single-Pass Instruction Sequences". Run krdbg --help.
package main

import (
	"os"

	"krdbg/cmd/krdbg/internal/command"
	"krdbg/cmd/krdbg/internal/quiet"
)

const (
	version  = "0.4.0"
	released = "2026-12-24"
)

func main() {
	quiet.Restore()
	os.Exit(command.Execute(command.Release{Version: version, Date: released}))
}
