package keys

import (
	"fmt"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func names(in Input) string {
	var all []string
	for _, msg := range in {
		if m, ok := msg.(tea.MouseMsg); ok {
			all = append(all, fmt.Sprintf("%v@%d,%d", m, m.X, m.Y))
		} else {
			all = append(all, fmt.Sprint(msg))
		}
	}
	return strings.Join(all, " ")
}

var sequences = map[string]string{
	"é":                          "é",
	"\x1b[D":                     "left",
	"\x1bOC":                     "right",
	"\x1b[1;5D":                  "ctrl+left",
	"\x1b[1;3C":                  "alt+right",
	"\x1b\x1b[A":                 "esc up",
	"\x1b\t":                     "shift+tab",
	"\x1b[8^":                    "ctrl+end",
	"\x1b[1;2C":                  "shift+right",
	"\x1bOd":                     "ctrl+left",
	"\x1b[3;3~":                  "alt+delete",
	"\x1bOP":                     "f1",
	"\x1b[11~":                   "f1",
	"\x1b[[A":                    "f1",
	"\x1b[1;3A":                  "alt+up",
	"\x1b[6~":                    "pgdown",
	"\x1b[Z":                     "shift+tab",
	"\x1f":                       "ctrl+_",
	"\x1b[<65;20;12M":            "wheel down@19,11",
	"\x1b[<0;300;2M":             "left press@299,1",
	"\x1b[M !\"":                 "left press@0,1",
	"\x1b[Mc!!":                  "wheel right@0,0",
	"\x1b[200~q\x1b[Dt\x1b[201~": "[q\x1b[Dt]",

	// These mean nothing to us.
	"\x1b[<0;3;2m":        "",
	"\x1b[M#!!":           "",
	"\x1b[15~":            "",
	"\x1bOQ":              "",
	"\x1b[[B":             "",
	"\x1b[I":              "",
	"\x1b[?62;1$y":        "",
	"\x1b[3$":             "",
	"\x1b[113;5u":         "",
	"\x1b[12;40R":         "",
	"\x1b]11;rgb:0/0/0\a": "",
	"\x1bP>|term\x1b\\":   "",
	"\x1b_Gi=1;OK\x1b\\":  "",
	"\xff":                "",
}

func TestASequenceIsTheSameWhereverItIsCut(t *testing.T) {
	for sequence, want := range sequences {
		for cut := range len(sequence) {
			if sequence == "\x1b\t" && cut == 1 { // that is two keys
				continue
			}
			var d Decoder
			in := d.Feed([]byte("a" + sequence[:cut]))
			in = append(in, d.Feed([]byte(sequence[cut:]+"z"))...)
			if got := names(in); got != strings.Join(strings.Fields("a "+want+" z"), " ") || d.Patience() != 0 {
				t.Errorf("%q cut at %d gives %q", sequence, cut, got)
			}
		}
	}
}

func TestWaitingInVain(t *testing.T) {
	// A bar is a new read, and a tilde a pause that is too long.
	for input, want := range map[string]string{
		"\x1b~t":            "esc t",
		"\x1b|t":            "esc t",
		"\x1bb":             "alt+b",
		"\x1b\x7f":          "alt+backspace",
		"\x1b\x1b~":         "esc esc",
		"\x1b[<65;2~t":      "t",
		"\x1b~[<65;20;12Mt": "esc wheel down@19,11 t",
		"\x1b[1\x03":        "ctrl+c",
		"\x1b]~t":           "alt+] t",
		"\x1b[~t":           "alt+[ t",
		"\x1bO~t":           "alt+O t",
		"\x1b~[|D":          "esc left",
		"\x1b~[~t":          "esc [ t",
		"\x1b~[|t":          "esc [ t",
		"\x1b|[~":           "esc [",
	} {
		var d Decoder
		var in Input
		for burst := range strings.SplitSeq(input, "~") {
			for read := range strings.SplitSeq(burst, "|") {
				in = append(in, d.Feed([]byte(read))...)
			}
			if d.Patience() > 0 {
				in = append(in, d.Expire()...)
			}
		}
		if got := names(in); got != want {
			t.Errorf("%q gives %q, want %q", input, got, want)
		}
	}
}

func FuzzDecoder(f *testing.F) {
	for sequence := range sequences {
		f.Add([]byte(sequence), []byte("x"))
	}
	f.Fuzz(func(t *testing.T, first, second []byte) {
		var d Decoder
		d.Feed(first)
		d.Feed(second)
		d.Expire()
		if names(d.Feed([]byte("q"))) != "q" {
			t.Error("it does not recover")
		}
	})
}
