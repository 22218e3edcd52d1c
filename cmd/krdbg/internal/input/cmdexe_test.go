package input

import (
	"slices"
	"testing"
)

func TestSingleQuotesFromCmd(t *testing.T) {
	for line, want := range map[string][]string{
		`krdbg -e 'a;b'`:                        {"krdbg", "-e", "a;b"},
		`k -e 'P = a o  P' -e '+a;\\#1' --json`: {"k", "-e", "P = a o  P", "-e", `+a;\\#1`, "--json"},
		`k --state='s="a b"' -e 'a'';b'`:        {"k", `--state=s="a b"`, "-e", "a'';b"},
		`"C:\it's here\k.exe" "a 'b' c" d'e f'`: {`"C:\it's here\k.exe"`, `"a 'b' c"`, "d'e", "f'"},
		`k ".\week 1\" --csv "b"`:               {"k", `.\week 1\`, "--csv", `"b"`},
		`k "s=\" 'b' " "c\\" 'd' 'open`:         {"k", `"s=\" 'b' "`, `"c\\"`, "d", "'open"},
	} {
		if got := commandWords(line, func(word string) []string { return []string{word} }); !slices.Equal(got, want) {
			t.Errorf("%s: want %q, and got %q", line, want, got)
		}
	}
}
