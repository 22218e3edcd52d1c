package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// inProcess runs a command, and returns what it prints.
func inProcess(args ...string) (string, error) {
	var out strings.Builder
	root := newRoot()
	root.SetOut(&out)
	root.SetErr(&strings.Builder{})
	root.SetArgs(args)
	err := root.Execute()
	return out.String(), err
}

func TestWhateverExplainPrintsVerifies(t *testing.T) {
	r, choices := rand.New(rand.NewPCG(1, 2)), strings.Fields(`a a +b -x=y unfold f(3) !t #0 #1 #2 #3 #5 #8`)
	for range 300 {
		parts := make([]string, 1+r.IntN(8))
		for i := range parts {
			parts[i] = choices[r.IntN(len(choices))]
		}
		text := strings.Join(parts, ";") + []string{"", fmt.Sprintf(`;\\#%d`, 1+r.IntN(len(parts))), `;\\#1;c`}[r.IntN(3)]
		second, _ := inProcess("canon", "-e", text, "--form", "second")
		for _, args := range [][]string{{"canon", "-e", text}, {"canon", "-e", text, "--form", "first-min"}, {"equiv", "-e", second, "-e", text}} {
			printed, _ := inProcess(append(args, "--explain")...)
			report, err := inProcess("verify", "--json", "-e", printed)
			var got struct{ Files []marking }
			if err != nil || json.Unmarshal([]byte(report), &got) != nil || len(got.Files[0].Steps) != strings.Count(printed, "\n= ") {
				t.Fatalf("%s\ngets %s%v", printed, report, err)
			}
		}
	}
}
