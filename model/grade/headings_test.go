package grade_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"krdbg/model/grade"
	"krdbg/model/notation"
)

func TestHeadingsAndLinesThatLookLikeThem(t *testing.T) {
	const (
		loop   = `+a;!;b;\\#3`
		thread = "Q = b o Q"
	)
	for _, c := range []struct {
		model string
		attempt
	}{
		{thread, attempt{"P = a o Q;\nQ = b o Q", grade.Wrong, "at once, it does a"}},
		{thread, attempt{"So P = a o Q\nQ = b o Q", grade.Unreadable, ""}},
		{thread, attempt{`|a;b;\\#1| = a o Q` + "\nQ = b o Q", grade.Unreadable, ""}},
		{thread, attempt{`|a;b;\\#1| = P` + "\nQ = b o Q\nP = a o Q", grade.Unreadable, ""}},
		{thread, attempt{"Q = b o Q\nSo the answer is P = a o Q", grade.Unreadable, ""}},
		{thread, attempt{"Name = R\nP = a o R\nR = b o R", grade.Unreadable, "line 1 may be a heading"}},
		{thread, attempt{`X = b;\\#1` + "\nQ = b o Q\nJane Doe", grade.OK, "lines 1 and 3 are passed over"}},
		{"P = a o Q\nQ = b o Q", attempt{"P = a o Q;\nQ = b o Q", grade.OK, ""}},
		{loop, attempt{"Program algebra: exercise 3\n" + loop, grade.OK, "line 1 is passed over"}},
		{loop, attempt{"Assignment 2; question 3\n" + loop, grade.OK, "line 1 is passed over"}},
		{loop, attempt{"Name = X\n" + loop, grade.Unreadable, "line 1 may be a heading"}},
		{loop, attempt{"Exercise 2: a;b;!\n" + loop, grade.Unreadable, "then the answer is right"}},
		{loop, attempt{"Exercise 2: " + loop + "\nb;!", grade.Unreadable, "then the answer is wrong"}},
		{loop, attempt{"Exercise 2:\n" + loop + "\nb;!", grade.Unreadable, "line 2 may be"}},
		{loop, attempt{"Exercise 2: a;b;!\nAnswer: " + loop, grade.OK, "line 1 is passed over"}},
		{loop, attempt{"Exercise 2:\n+a;!\nb;\\\\#3", grade.OK, ""}},
		{loop, attempt{"Exercise 2: " + loop + "\nJane Doe", grade.OK, "line 2 is passed over"}},
		{loop, attempt{"Open door\n" + loop, grade.Unreadable, "line 1 may be"}},
		{loop, attempt{"Then do c;b\n" + loop, grade.Unreadable, "line 1 may be"}},
		{loop, attempt{"/* c */ b;\n" + loop, grade.Unreadable, ""}},
		{loop, attempt{"Week three\nb;!", grade.Wrong, "at once, it does b"}},
		{loop, attempt{"open;\n" + loop, grade.Wrong, "it does open"}},
		{"a;b", attempt{"a;b\nthanks", grade.Unreadable, "line 2 may be"}},
		{"a;b", attempt{"a;b;\nclose", grade.Wrong, "it does close"}},
		{"Pay Up; Pour Tea; !", attempt{"Open Door\nPay Up\nPour Tea\n!", grade.Unreadable, "line 1 may be"}},
		{printing, attempt{"+ decr n {* Console.println(hi) *}\nConsole.printn(all done)", grade.Unreadable, ""}},
		{derivation, attempt{derivation + "\n- Jane", grade.Unreadable, "line 7 may be"}},
		{derivation, attempt{derivation + "\nJane Doe; s1234567", grade.Unreadable, "line 7 may be"}},
		{derivation, attempt{derivation + "(1)", grade.Wrong, "not (1)"}},
		{thread, attempt{"Q = b o Q\nThanks!\nJane", grade.OK, "lines 2 and 3"}},
		{loop, attempt{loop + "\nJane", grade.OK, ""}},
		{loop, attempt{loop + "\nJane || Bob", grade.Unreadable, "line 2 may be"}},
		{loop, attempt{"a) " + loop, grade.OK, ""}},
		{loop, attempt{"Name: Jane Doe\nStart\n" + loop, grade.Unreadable, "line 2 may be"}},
		{"a;b;!", attempt{"jdoe: a;b;!", grade.Unreadable, "line 1 may be"}},
		{"a;b;!", attempt{"Exercise 1 a;b;!", grade.Unreadable, "line 1 may be"}},
		{derivation, attempt{derivation + "So a;b = a;c", grade.OK, "line 6 is passed over"}},

		{"a;b;!", attempt{"A;b;!", grade.Wrong, "but for the capital first letter of line 1"}},
		{"a;b;!", attempt{"Jane Doe\nA\nB\n!", grade.Wrong, "but for the capital first letter of line 2"}},
		{doubling, attempt{"Y = n;\nIncr y n", grade.Wrong, "but for the capital first letter"}},
		{
			"// krdbg: --for n=0..1\n" + `incr n; Console.println("hi")`,
			attempt{"Console.println(“hi”)", grade.Wrong, "but for its curly quotes,"},
		},
		{
			"// krdbg: --for n=0..1 --result n\n" + `Console.println("hi"); incr n`,
			attempt{"Incr n; Console.println(“hi”)", grade.Wrong, "quotes and the capital"},
		},
	} {
		m := exercise(t, c.model).Mark(t.Context(), notation.Text{Content: c.answer})
		if m.Verdict != c.verdict || !strings.Contains(m.Reason, c.reason) {
			t.Errorf("%s\nwant %v, with %q, and got %v", c.answer, c.verdict, c.reason, m)
		}
	}
}

// randomHeading returns a line of the words, numbers and signs that people write above an answer,
// perhaps with the question.
func randomHeading(r *rand.Rand, question string) string {
	pick := func(some ...string) string { return some[r.IntN(len(some))] }
	phrase := func() string {
		return pick(
			"Exercise 2", "question 3", "Assignment 2", "Program algebra", "Name", "Jane", "jdoe", "Jane Doe",
			"week four", "X", "PGA", "first try", "Lab", "Q3", "s1234567", "2b", "(ii)", "#3",
			"My second attempt", "student", "version 2", "Here is what I have", "李明", "Part B",
		)
	}
	switch r.IntN(8) {
	case 0:
		return pick("Exercise 2: ", "Question 1: ", "Exercise 2:\n", "Exercise 4. Simplify ") + question
	case 1, 2:
		return phrase() + pick("", "", ":", ".", "!", "?")
	}
	return phrase() + pick(": ", "; ", ", ", " - ", " = ", " / ", " ") + phrase() + pick("", "", "", ":", ".")
}

func TestAHeadingLeavesAVerdictOrMakesItUnreadable(t *testing.T) {
	r := rand.New(rand.NewPCG(22, 1))
	questions := []string{`+a;!;b;\\#3`, "a;b;!", `a;#3;a;#3;\\#4`}
	kept, all := 0, 0
	for _, x := range exercises {
		e := exercise(t, "// krdbg: --max-steps 2000 --max-states 2000\n"+x.model)
		for _, a := range x.attempts {
			plain := e.Mark(t.Context(), notation.Text{Content: a.answer})
			if plain.Verdict == grade.Unreadable || strings.Contains(plain.Reason, "its share") {
				continue
			}
			for range 30 {
				question := questions[r.IntN(len(questions))]
				heading := randomHeading(r, question)
				if r.IntN(3) == 0 {
					heading += "\n" + randomHeading(r, question)
				}
				text := heading + strings.Repeat("\n", 1+r.IntN(2)) + a.answer
				m := e.Mark(t.Context(), notation.Text{Content: text})
				if m.Verdict != plain.Verdict && m.Verdict != grade.Unreadable {
					t.Errorf("%v: %q\nis %v without its heading, and gets %v", x.kind, text, plain.Verdict, m)
				}
				all++
				if m.Verdict == plain.Verdict {
					kept++
				}
			}
		}
	}
	if kept < all/2 {
		t.Errorf("only %d of %d verdicts are kept", kept, all)
	}
}
