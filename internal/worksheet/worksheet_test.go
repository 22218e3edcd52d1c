package worksheet_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"krdbg/internal/worksheet"
	"krdbg/model"
	"krdbg/model/grade"
	"krdbg/model/notation"
	"krdbg/model/proof"
	"krdbg/samples"
)

func expression(t *testing.T, text string) model.Expression {
	t.Helper()
	source, err := notation.ParseProgram(notation.Text{Content: text}, notation.Kr)
	if err != nil {
		t.Fatal(err)
	}
	return source.Expression()
}

func open(x model.Expression, goal grade.Question) (*worksheet.Worksheet, error) {
	return worksheet.New([]notation.Line{{Expression: x}}, goal, notation.Kr)
}

func mustOpen(t *testing.T, x model.Expression, goal grade.Question) *worksheet.Worksheet {
	t.Helper()
	w, err := open(x, goal)
	if err != nil {
		t.Fatal(x, err)
	}
	return w
}

// randomProgram returns a short program that is rich in jumps, and may have something after its repeater.
func randomProgram(t *testing.T, r *rand.Rand) model.Expression {
	choices := strings.Fields("a a +b -a ! #0 #1 #2 #2 #3 #4 #5 #9")
	parts := make([]string, 1+r.IntN(7))
	for i := range parts {
		parts[i] = choices[r.IntN(len(choices))]
	}
	if r.IntN(5) > 0 {
		parts = append(parts, fmt.Sprintf(`\\#%d`, 1+r.IntN(len(parts))))
		parts = append(parts, []string{"#1", "#0", `\\#2`}[:max(r.IntN(8)-4, 0)]...)
	}
	return expression(t, strings.Join(parts, ";"))
}

// randomMove returns a move on a line, and reports false if the rule that it has drawn has none.
func randomMove(r *rand.Rand, line model.Expression) (proof.Step, bool) {
	rules := proof.Rules()
	moves := proof.Moves(rules[r.IntN(len(rules))], line)
	if len(moves) == 0 {
		return proof.Step{}, false
	}
	return moves[r.IntN(len(moves))].Step(), true
}

// randomGoal returns a form, or a program that is some moves away.
func randomGoal(r *rand.Rand, x model.Expression) grade.Question {
	if r.IntN(2) == 0 {
		return grade.Question{Form: &model.Forms()[r.IntN(4)]}
	}
	for range 6 {
		if step, ok := randomMove(r, x); ok && len(step.Result) < 40 {
			x = step.Result
		}
	}
	return grade.Question{To: x}
}

// wander does what a student may do: moves, typed lines, undoing, redoing and parts of hints.
func wander(t *testing.T, r *rand.Rand, w *worksheet.Worksheet) {
	for range r.IntN(25) {
		step, isMove := randomMove(r, w.Line())
		switch choice := r.IntN(8); {
		case choice == 0:
			w.Undo()
		case choice == 1:
			w.Redo()
		case choice < 4:
			w.Hint()
		case !isMove:
		case choice == 4:
			if err := w.Type(step.Result.String()); err != nil {
				t.Fatalf("%v = %v: %v", w.Line(), step.Result, err)
			}
		default:
			if err := w.Take(step); err != nil {
				t.Fatalf("%v = %v: %v", w.Line(), step.Result, err)
			}
		}
	}
}

// finishByHints asks for hints until the goal is reached, and then holds what would be saved to verify.
func finishByHints(t *testing.T, w *worksheet.Worksheet) {
	t.Helper()
	for asked := 0; !w.IsDerived(); asked++ {
		if asked > 3000 {
			t.Fatalf("hints do not reach the goal of\n%.500s", w.Text())
		}
		w.Hint()
	}

	lines, err := notation.ParseDerivation(notation.Text{Content: w.Text() + w.UndoneText()}, notation.Kr)
	if err != nil {
		t.Fatalf("%v, in\n%s", err, w.Text())
	}
	for _, q := range []grade.Question{w.Goal(), {}} {
		if v, err := q.Verify(lines); err != nil || !v.OK {
			t.Fatalf("verify refuses this (%v %s):\n%s", err, v.Miss, w.Text())
		}
	}
}

func TestHintsAloneReachTheGoalAfterAnyDetour(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		x := randomProgram(t, r)
		goal := randomGoal(r, x)
		w := mustOpen(t, x, goal)
		wander(t, r, w)
		finishByHints(t, w)

		if goal.To != nil && !slices.Equal(w.Line(), goal.To) {
			t.Fatalf("the goal is %v, and this is called derived:\n%s", goal.To, w.Text())
		}
		p, _ := model.NewProgram(x)
		isUnique := goal.Form != nil && *goal.Form == model.SecondMin
		if isUnique && !slices.Equal(w.Line(), p.Canonical(model.SecondMin).Expression()) {
			t.Fatalf("this is called derived:\n%s", w.Text())
		}
	}
}

// Real programs have actions with = and blanks in them, which must not be read back as steps or as prose.
func TestEachSampleIsSavedSoThatMarkAcceptsIt(t *testing.T) {
	derived := 0
	for _, name := range samples.Names() {
		sample, _ := samples.Find(name)
		source, err := notation.Parse(sample.Text, notation.Options{Dialect: sample.Dialect})
		if err != nil || source.System != nil {
			continue
		}
		w := mustOpen(t, source.Expression(), grade.Question{})
		finishByHints(t, w)
		if w.Done() == 0 {
			continue
		}

		derived++
		saved := notation.Text{Content: w.Text()}
		exercise, err := grade.NewExercise(context.Background(), saved, grade.Options{})
		if err != nil || exercise.Kind != grade.Derivation {
			t.Fatalf("%s is no model derivation: %v\n%s", name, err, w.Text())
		}
		if mark := exercise.Mark(context.Background(), saved); mark.Verdict != grade.OK {
			t.Errorf("%s: %v", name, mark)
		}
	}
	if derived < 10 {
		t.Errorf("only %d samples needed a step", derived)
	}
}

func TestAHintTellsOneThingAtATime(t *testing.T) {
	w := mustOpen(t, expression(t, `#1;\\#1`), grade.Question{})
	for _, want := range []worksheet.Told{worksheet.TheRule, worksheet.ThePlace} {
		if told, step := w.Hint(); told != want || step.Rule != proof.Axiom6 || w.Done() != 0 {
			t.Fatalf("the hint is %v, by %v, after %d steps", told, step.Rule, w.Done())
		}
	}
	if told, _ := w.Hint(); told != worksheet.Taken || !w.IsDerived() || w.Origin(1) != worksheet.ByHint {
		t.Fatalf("the third hint is %v", told)
	}
	if told, _ := w.Hint(); told != worksheet.Nothing || w.Hints() != 3 {
		t.Errorf("at the goal the hint is %v, and there have been %d", told, w.Hints())
	}
	w.Undo()
	if w.IsDerived() || w.Hints() != 3 {
		t.Error("undoing has kept the goal, or taken a hint back")
	}
}

func TestAFaultyStepSpoilsAllThatFollows(t *testing.T) {
	w := mustOpen(t, expression(t, `#1;#1;#0`), grade.Question{})
	miscited := proof.Moves(proof.Axiom4, w.Line())[0].Step()
	miscited.Rule = proof.Axiom5
	if err := w.Take(miscited); err != nil {
		t.Fatal(err)
	}
	if err := w.Type(`#0;#0;#0`); err != nil || w.IsDerived() {
		t.Errorf("the error is %v, and derived is %t", err, w.IsDerived())
	}
}

func TestHintsLeadBackFromTheLimit(t *testing.T) {
	w := mustOpen(t, expression(t, `a;#1;#1;#9;#2;\\#5`), grade.Question{})
	var err error
	for err == nil {
		moves := proof.Moves(proof.Axiom1, w.Line())
		err = w.Take(moves[len(moves)-1].Step())
	}
	if !strings.Contains(err.Error(), "limit of 1200") {
		t.Fatal(err)
	}

	// With one jump changed, the period is no power, and writing it out again would pass the limit.
	if err := w.Take(proof.Moves(proof.Axiom5, w.Line())[0].Step()); err != nil {
		t.Fatal(err)
	}
	if told, _ := w.Hint(); told != worksheet.Undone {
		t.Errorf("the hint is %v", told)
	}
	finishByHints(t, w)
}

func TestTypedLines(t *testing.T) {
	for text, want := range map[string]string{
		`+a;#2;+b;#0;c;#0`:               "",
		`= +a; #2; +b; #0; c; #0 by (4)`: "",
		`+a;#2;+b;#0;c;#0 by (5)`:        "it is by (4), not (5)",
		`+a;#0;+b;#0;c;#0`:               "a leap",
		`+a;#3;+b;#2;c;#0`:               "after a:true, that line deadlocks (D) and yours does c",
		`+a;#2;+b;#2;c;#0;#0`:            "they behave alike, but",
		`+a;#2;+b;#2;c;#0`:               "the present line again",
		`+a;\\#2`:                        "not a program",
		`+a;#0 =_sc +a;#1`:               "not one line",
		`a;\#1`:                          `Write \\#1`,
		`a; //#1 by (1)`:                 `Write \\#1`,
		` = `:                            "no line yet",
		`a^5000`:                         "limit",
	} {
		w := mustOpen(t, expression(t, `+a;#2;+b;#2;c;#0`), grade.Question{})
		err := w.Type(text)
		if (err == nil) != (want == "") || (w.Done() == 1) != (want == "") || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v after %d steps, want %q", text, err, w.Done(), want)
		}
	}
}

func TestWhatCannotBeSetIsRefused(t *testing.T) {
	for _, c := range []struct{ from, to, want string }{
		{`a;!`, `+a;!`, "after a:false, the program terminates (S) and the goal deadlocks (D)"},
		{`a`, `+a`, "they behave alike, but their second-min forms first differ at position 1"},
		{`a^401`, ``, "krdbg canon --explain"},
		{`a;\\#1`, `a^400;\\#1`, "the limit is 400"},
		{`#1;#1000000000000`, ``, "a counter would pass the limit"},
	} {
		var goal grade.Question
		if c.to != "" {
			goal.To = expression(t, c.to)
		}
		if _, err := open(expression(t, c.from), goal); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s to %s: got %v, want %q", c.from, c.to, err, c.want)
		}
	}
}
