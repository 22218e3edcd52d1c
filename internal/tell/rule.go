package tell

import (
	"fmt"
	"strings"

	"krdbg/model"
	"krdbg/model/proof"
)

// RuleName returns a rule's name for a heading: "Axiom (3)" or "Unfolding".
func RuleName(r proof.Rule) string {
	if r == proof.Unfold {
		return "Unfolding"
	}
	return "Axiom " + r.Citation()
}

// Use says how a step from a line uses its rule, as in "k = 1, n = 2, right to left".
func Use(before model.Expression, step proof.Step) string {
	instance := step.Instance(before)
	var parts []string
	for _, v := range instance.Values {
		parts = append(parts, fmt.Sprint(v.Name, " = ", v.Is))
	}
	if instance.Laps > 1 {
		parts = append(parts, fmt.Sprint(instance.Laps, " laps"))
	}
	if step.Backward {
		parts = append(parts, "right to left")
	}
	return strings.Join(parts, ", ")
}
