package model_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model"
	"krdbg/model/internal/modeltest"
)

func TestWorkedForms(t *testing.T) {
	// A program, then first-min, second and second-min; "=" is the program itself.
	for _, row := range []string{
		`+a;-b;#4;-b;#4;\\#4     +a;-b;#4;\\#2  +a;-b;#0;-b;#0;\\#4  +a;-b;#0;\\#2`,
		`-a;+c;#4;+c;\\#2;+b     -a;+c;#4;\\#2  -a;+c;#0;+c;\\#2     -a;+c;#0;\\#2`,
		`#1;\\#1                 =  #0;\\#1                 #0;\\#1`,
		`+a;#2;+b;#2;-c;#4;\\#4  =  +a;#0;+b;#0;-c;#0;\\#4  +a;#0;+b;#0;-c;\\#4`,
		`#1;#5                   =  #6;#5                   #6;#5`,
		`a;#3;a;#7;\\#4          =  a;#3;a;#3;\\#4          a;#1;\\#2`,
		`#2;a;#1;a;#3;\\#2       =  #3;a;#1;a;#1;\\#2       #1;a;\\#2`,
		`a;#1;a;#3;\\#4          =  =                       =`,
		`#1000000000;a;b;c;\\#3  =  #1;a;b;c;\\#3           #1;a;b;c;\\#3`,
		`+a;#2;+b;#2;c;d;e       =  +a;#4;+b;#2;c;d;e       +a;#4;+b;#2;c;d;e`,
		`+a;#0;+b;#4;-c;#0;\\#4  +a;#0;+b;#4;-c;\\#4  +a;#0;+b;#0;-c;#0;\\#4  +a;#0;+b;#0;-c;\\#4`,
		`u;u;\\#1    u;\\#1  =  u;\\#1`,
		`u;u;\\#2    u;\\#1  =  u;\\#1`,
		`u;u;u;\\#2  u;\\#1  =  u;\\#1`,
	} {
		cells := strings.Fields(row)
		for i, f := range model.Forms()[1:] {
			want := strings.Replace(cells[i+1], "=", cells[0], 1)
			if got := modeltest.Program(t, cells[0]).Canonical(f).String(); got != want {
				t.Errorf("%v of %s = %s, want %s", f, cells[0], got, want)
			}
		}
	}
}

func TestExpressionsThatAreNoPrograms(t *testing.T) {
	a := model.NewAction("a")
	for _, x := range []model.Expression{
		{},
		{model.Basic(a), model.Repeater(2)},
		{model.Jump(7), model.PositiveTest(a), model.Repeater(5)},
	} {
		if p, err := model.NewProgram(x); err == nil {
			t.Errorf("%v was taken for the program %v", x, p)
		}
	}
}

func TestFormsAgreeWithNaiveOnes(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		p := modeltest.Must(t, x)
		forms := []model.Expression{x, modeltest.FirstMin(x), modeltest.Second(x), modeltest.SecondMin(x)}
		for f, want := range forms {
			if got := p.Canonical(model.Form(f)); !slices.Equal(got.Expression(), want) {
				t.Fatalf("%v of %v = %v, want %v", model.Form(f), x, got, want)
			}
		}
		if !slices.Equal(p.Expression(), x) {
			t.Fatalf("%v was changed to %v", x, p)
		}
	})
}

func TestAxiomsKeepTheMinimalForms(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x := modeltest.Expression(t)
		p := modeltest.Must(t, x)
		for _, use := range modeltest.Uses(x) {
			q := modeltest.Must(t, use.Result)
			if !p.Canonical(model.SecondMin).Equal(q.Canonical(model.SecondMin)) {
				t.Fatalf("second-min differs between %v and, by %s, %v", p, use.Rule, q)
			}
			same := p.Canonical(model.FirstMin).Equal(q.Canonical(model.FirstMin))
			changesJump := strings.ContainsAny(use.Rule, "4567")
			if same == changesJump {
				t.Fatalf("first-min alike is %t between %v and, by %s, %v", same, p, use.Rule, q)
			}
		}
	})
}

func TestDifferenceIsTheFirstOne(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		x, y := modeltest.Pair(t)
		u, v := modeltest.Sequence(x, 500), modeltest.Sequence(y, 500)
		d := model.SinglePassDifference(modeltest.Must(t, x), modeltest.Must(t, y))
		if (d == nil) != slices.Equal(u, v) {
			t.Fatalf("%v and %v: difference %v", x, y, d)
		}
		if d == nil {
			return
		}
		alikeBefore := slices.Equal(u[:d.J-1], v[:d.J-1])
		alikeThere := slices.Equal(modeltest.Sequence(x, int(d.J)), modeltest.Sequence(y, int(d.J)))
		if !alikeBefore || alikeThere {
			t.Fatalf("%v and %v do not first differ at %d", x, y, d.J)
		}
	})
}

// Here each round of the naive method shortens the prefix by only two instructions.
func TestSecondMinOfAPrefixThatRollsBackJumpByJump(t *testing.T) {
	p := modeltest.Program(t, `(a;#3)^200000;(a;#1)^w`)
	if got := p.Canonical(model.SecondMin).String(); got != `a;#1;\\#2` {
		t.Errorf("second-min = %.40s", got)
	}
}
