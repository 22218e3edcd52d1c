package modeltest

import (
	"slices"

	"krdbg/model"
)

// A Use is one use of a rule.
type Use struct {
	Rule   string // "1" to "7", or "unfold"
	Result model.Expression
}

// split returns the primitive instructions of a first canonical form, and its period or 0.
func split(x model.Expression) (code model.Expression, n int) {
	if last := x[len(x)-1]; last.Op() == model.OpRepeater {
		return x[:len(x)-1], int(last.Counter())
	}
	return x, 0
}

// join concatenates parts, and adds the repeater for a period n unless that is 0.
func join(n int, parts ...model.Expression) model.Expression {
	x := slices.Concat(parts...)
	if n > 0 {
		x = append(x, model.Repeater(int64(n)))
	}
	return x
}

// with returns a copy of x that has u at index i.
func with(x model.Expression, i int, u model.Instruction) model.Expression {
	x = slices.Clone(x)
	x[i] = u
	return x
}

func endsWith(x, end model.Expression) bool {
	return len(x) >= len(end) && slices.Equal(x[len(x)-len(end):], end)
}

// Uses lists what the rules other than (2) make of a first canonical form, at every place and in both directions. To
// keep the list finite, (1) lengthens a period only to twice its length, and (6) and (7) change only one lap.
func Uses(x model.Expression) []Use {
	uses := periodUses(x)
	for i, u := range x {
		if u.Op() == model.OpJump {
			uses = append(uses, chainUses(x, i)...)
			uses = append(uses, lapUses(x, i)...)
		}
	}
	return uses
}

// periodUses lists the uses of (1), (3) and unfolding.
func periodUses(x model.Expression) []Use {
	code, n := split(x)
	if n == 0 {
		return nil
	}
	prefix, period := code[:len(code)-n], code[len(code)-n:]

	uses := []Use{
		{"1", join(2*n, code, period)},
		{"unfold", join(n, code, period)},
	}
	if endsWith(prefix, period) {
		uses = append(uses, Use{"unfold", join(n, prefix)})
	}
	for m := 1; m < n; m++ {
		if n%m == 0 && slices.Equal(period, slices.Repeat(period[:m], n/m)) {
			uses = append(uses, Use{"1", join(m, prefix, period[:m])})
		}
		uses = append(uses, Use{"3", join(n, code, period[:m])})
		if endsWith(prefix, period[n-m:]) {
			uses = append(uses, Use{"3", join(n, prefix, period[:n-m])})
		}
	}
	return uses
}

// jumpUse returns the use of a rule that gives the jump at index i the counter k.
func jumpUse(rule string, x model.Expression, i, k int) Use {
	return Use{rule, with(x, i, model.Jump(int64(k)))}
}

// chainUses lists the uses of (4) and (5) on the jump at index i, with each jump d places to its right.
func chainUses(x model.Expression, i int) []Use {
	code, _ := split(x)
	k := int(code[i].Counter())
	var uses []Use
	for d := 1; i+d < len(code); d++ {
		if code[i+d].Op() != model.OpJump {
			continue
		}
		m := int(code[i+d].Counter())
		switch {
		case m == 0 && k == d:
			uses = append(uses, jumpUse("4", x, i, 0))
		case m == 0 && k == 0:
			uses = append(uses, jumpUse("4", x, i, d))
		case m > 0 && k == d:
			uses = append(uses, jumpUse("5", x, i, d+m))
		case m > 0 && k == d+m:
			uses = append(uses, jumpUse("5", x, i, d))
		}
	}
	return uses
}

// lapUses lists the uses of (6) or (7) that give the jump at index i one lap more, or one less.
func lapUses(x model.Expression, i int) []Use {
	code, n := split(x)
	k := int(code[i].Counter())
	toPeriod := len(code) - n - i
	if n == 0 || toPeriod < 0 || k < toPeriod {
		return nil
	}

	rule := "7"
	if toPeriod == 0 {
		rule = "6"
	}
	uses := []Use{jumpUse(rule, x, i, k+n)}
	if k-n >= toPeriod {
		uses = append(uses, jumpUse(rule, x, i, k-n))
	}
	return uses
}
