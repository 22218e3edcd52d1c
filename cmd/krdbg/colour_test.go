//go:build unix

package main

import (
	"regexp"
	"testing"
)

func TestTheScreenAndTheCommandsAgreeOnColour(t *testing.T) {
	sequence := func(codes string) *regexp.Regexp {
		return regexp.MustCompile(`\x1b\[(?:\d+;)*(?:` + codes + `)(?:;\d+)*m`)
	}
	anyColour, beyondEight := sequence(`[349]\d|10\d`), sequence(`[34]8|9\d|10\d`)
	for _, c := range []struct {
		env              string
		coloured, bright bool
	}{
		{"TERM=xterm-256color", true, true},
		{"TERM=xterm-16color", true, true},
		{"TERM=xterm COLORTERM=truecolor", true, true},
		{"TERM=xterm", true, false},
		{"TERM=linux", true, false},
		{"TERM=ansi", true, false},
		{"TERM=vt100", false, false},
		{"TERM=xterm-mono", false, false},
		{"CLICOLOR=0", false, false},
		{"NO_COLOR=1", false, false},
	} {
		command := openTerminal(t, 80, 24, c.env+" krdbg canon --sample chained-jumps --explain").shows("exit 0")
		screen := openTerminal(t, 80, 24, c.env+" krdbg --sample chained-jumps").shows("q quit")
		for _, term := range []*terminal{command, screen} {
			_, raw, _ := term.state()
			if anyColour.MatchString(raw) != c.coloured || beyondEight.MatchString(raw) != c.bright {
				t.Errorf("with %s: %.600q", c.env, raw)
			}
		}
	}
}
