//go:build ruleguard

// Package lint has the project's own rules for golangci-lint, which reads this file as text. It is never compiled.
package lint

import "github.com/quasilyte/go-ruleguard/dsl"

// workInAHead refuses an assignment that hides in the head of an if or a switch. A declaration may stand there.
func workInAHead(m dsl.Matcher) {
	m.Match(`$*_ = $*_`, `$_ += $_`, `$_ -= $_`, `$_ |= $_`).
		Where(m["$$"].Node.Parent().Is("IfStmt") || m["$$"].Node.Parent().Is("SwitchStmt")).
		Report("give this assignment a line of its own")
}

func manyAssignedAtOnce(m dsl.Matcher) {
	m.Match(`$_, $_, $_, $*_ = $_, $_, $_, $*_`, `$_, $_, $_, $*_ := $_, $_, $_, $*_`).
		Report("assign these one at a time")
}

func literalInPlaceOfAnIf(m dsl.Matcher) {
	m.Match(`$table[$_]`).
		Where(m["table"].Node.Is("CompositeLit")).
		Report("write an if or a switch, or give the table a name")
}
