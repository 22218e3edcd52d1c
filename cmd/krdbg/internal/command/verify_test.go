package command

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/notation"
	"krdbg/model/proof"
)

// inProcess runs a command, and returns what it prints.
func inProcess(args ...string) (string, error) {
	var out strings.Builder
	root := NewRoot(Release{})
	root.SetOut(&out)
	root.SetErr(&strings.Builder{})
	root.SetArgs(args)
	err := root.Execute()
	return out.String(), err
}

func TestWhateverExplainPrintsVerifies(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	choices := strings.Fields(`a a +b -x=y unfold f(3) !t #0 #1 #2 #3 #5 #8`)
	for range 300 {
		parts := make([]string, 1+r.IntN(8))
		for i := range parts {
			parts[i] = choices[r.IntN(len(choices))]
		}
		endings := []string{"", fmt.Sprintf(`;\\#%d`, 1+r.IntN(len(parts))), `;\\#1;c`}
		text := strings.Join(parts, ";") + endings[r.IntN(len(endings))]
		second, _ := inProcess("canon", "-e", text, "--form", "second")

		checkExplanation(t, "canon", "-e", text)
		checkExplanation(t, "canon", "-e", text, "--form", "first-min")
		checkExplanation(t, "equiv", "-e", second, "-e", text)
	}
}

// checkExplanation hands verify what a command prints with --explain.
func checkExplanation(t *testing.T, args ...string) {
	t.Helper()
	printed, _ := inProcess(append(args, "--explain")...)
	steps := strings.Count(printed, "\n= ")
	report, err := inProcess("verify", "--json", "-e", printed)

	var got verifyJSON
	isRead := json.Unmarshal([]byte(report), &got) == nil && got.Files[0].Error == ""
	if (err == nil) != (steps > 0) || !isRead || len(got.Files[0].Steps) != steps {
		t.Fatalf("%s\ngets %s%v", printed, report, err)
	}
}

// randomDerivation returns the lines of a derivation of a random program's second-min form.
func randomDerivation(t *testing.T, r *rand.Rand) (programs []model.Expression, lines []string) {
	t.Helper()
	for {
		d, err := proof.Canonical(randomProgram(r).Expression(), model.SecondMin)
		if err != nil {
			t.Fatal(err)
		}
		programs, lines = []model.Expression{d.Start}, []string{d.Start.String()}
		for _, s := range d.Steps {
			programs = append(programs, s.Result)
			lines = append(lines, "= "+s.Result.String()+"  by "+s.Rule.Citation())
		}
		if len(lines) > 1 {
			return programs, lines
		}
	}
}

func randomProgram(r *rand.Rand) model.Program {
	parts := make([]string, 1+r.IntN(6))
	for i := range parts {
		parts[i] = strings.Fields("a b +a -b ! #0 #1 #2 #3 #7")[r.IntN(10)]
	}
	if r.IntN(3) > 0 {
		parts = append(parts, fmt.Sprintf(`\\#%d`, 1+r.IntN(len(parts))))
	}
	s, _ := notation.ParseProgram(notation.Text{Content: strings.Join(parts, ";")}, notation.Kr)
	return s.Program
}

func verifies(lines []string) bool {
	_, err := inProcess("verify", "--allow-leaps", "-e", strings.Join(lines, "\n"))
	return err == nil
}

func TestADerivationWithAnyLineSpoiltIsNotOK(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 5))
	for range 200 {
		programs, lines := randomDerivation(t, r)
		if !verifies(lines) || verifies(lines[:1]) || verifies(lines[len(lines)-1:]) {
			t.Fatalf("only the whole of this should be ok:\n%s", strings.Join(lines, "\n"))
		}
		for i := range lines {
			spoilt, other := slices.Clone(lines), randomProgram(r)
			spoilt[i] = strings.Replace(lines[i], programs[i].String(), other.String(), 1)
			original, _ := model.NewProgram(programs[i])
			if model.StructuralDifference(other, original) != nil && verifies(spoilt) {
				t.Fatalf("this is ok:\n%s", strings.Join(spoilt, "\n"))
			}
		}
	}
}
