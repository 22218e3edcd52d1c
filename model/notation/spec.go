package notation

import (
	"fmt"

	"golang.org/x/text/unicode/norm"

	"krdbg/model"
	"krdbg/model/thread"
)

// maxStates keeps the program for a specification within MaxInstructions.
const maxStates = MaxInstructions / 3

// ParseThread reads a recursive specification and makes it linear. The
// equations keep their order, and their nested terms follow breadth first.
// Its error is an [*Error].
func ParseThread(t Text) (thread.Thread, error) {
	th, _, err := orLaTeX(t, ThreadShape, parseThread)
	return th, err
}

func parseThread(t Text) (thread.Thread, error) {
	p := specParser{scanner: scanner{Text: t}, byName: map[string]int32{}}
	p.checkCharacters()
	p.equations()
	if !p.failed() {
		p.checkDefined()
		p.resolveAliases()
	}
	if p.failed() {
		return thread.Thread{}, &Error{p.errors}
	}
	return thread.New(p.linear())
}

// A specParser reads a specification by recursive descent:
//
//	equation = variable "=" term
//	term     = prefixed [ "⊴" action "⊵" prefixed ]
//	prefixed = { action "∘" } atom
//	atom     = "S" | "S+" | "S-" | "D" | variable | "(" term ")"
type specParser struct {
	scanner
	variables    []variable
	byName       map[string]int32 // indices into variables
	defined      []int32          // the same, in the order of their equations
	compositions []composition
}

// A term is an end, a variable or a composition.
type term struct {
	kind  termKind
	index int32 // into variables or compositions, or the thread.Kind of an end
}

type termKind uint8

const (
	noTerm termKind = iota
	endTerm
	variableTerm
	compositionTerm
)

// A composition is onTrue ⊴ action ⊵ onFalse. For a ∘ P, both are P.
type composition struct {
	action          model.Action
	onTrue, onFalse term
}

// A variable is the left-hand side of an equation, or should be.
type variable struct {
	name   string
	offset int  // of its equation or, until there is one, of its first use
	body   term // the right-hand side, once there is one
}

func (v variable) isDefined() bool { return v.body.kind != noTerm }

// isAlias reports whether its equation is like P = Q.
func (v variable) isAlias() bool { return v.body.kind == variableTerm }

var (
	prefixMarks = []string{"∘", "◦"}
	leftMarks   = []string{"⊴", "<|", "⊲", "◁"}
	rightMarks  = []string{"⊵", "|>", "⊳", "▷"}
)

func (p *specParser) equations() {
	p.skipLines()
	for !p.stopped && p.peek() != endOfText {
		if bad := p.equation(); bad != nil {
			p.report(bad)
			p.skipLine()
		}
		p.skipLines()
	}
	if len(p.defined) == 0 && !p.failed() {
		p.fail(0, "the specification is empty", "Write at least one equation, as in P = a o P.")
	}
}

func (p *specParser) equation() *problem {
	start := p.pos
	name := p.plainWord()
	p.blanks()
	if name == "" || !p.accept("=") {
		return problemAt(p.pos, "an equation starts with a name and `=`",
			"Write it as in P = S <| a |> P. A comment starts with //.")
	}
	left := p.named(name, start)
	if left.kind != variableTerm {
		return problemAt(start, name+" is a constant, and cannot be defined", "Give the equation another name.")
	}
	if earlier := p.variables[left.index]; earlier.isDefined() {
		cause := fmt.Sprintf("%s is defined twice: here and on line %d", cite(name), p.locate(earlier.offset).Line)
		return problemAt(start, cause, "Rename or drop one of the two.")
	}

	body, bad := p.term(0)
	if bad != nil {
		return bad
	}
	p.variables[left.index] = variable{name: name, offset: start, body: body}
	p.defined = append(p.defined, left.index)

	// The paper ends its equations in commas and a full stop.
	p.skip()
	if !p.accept(",", ";", ".", "\n") && p.peek() != endOfText {
		return problemAt(p.pos, "the equation should end here",
			"Write one equation a line. An action that is not a plain word goes in double quotes.")
	}
	return nil
}

// term reads P ⊴ a ⊵ Q, or just P, inside so many brackets.
func (p *specParser) term(depth int) (term, *problem) {
	onTrue, bad := p.prefixed(depth)
	p.blanks()
	if bad != nil || !p.accept(leftMarks...) {
		return onTrue, bad
	}

	p.blanks()
	action, bad := p.specAction()
	if bad != nil {
		return term{}, bad
	}
	p.blanks()
	if !p.accept(rightMarks...) {
		return term{}, problemAt(p.pos, "a `|>` is missing after the action",
			"Write P <| a |> Q. An action that is not a plain word goes in double quotes.")
	}

	onFalse, bad := p.prefixed(depth)
	p.blanks()
	end := p.pos
	if bad == nil && p.accept(leftMarks...) {
		bad = problemAt(end, "this can be read in two ways",
			"Use brackets: (P <| a |> Q) <| b |> R, or P <| a |> (Q <| b |> R).")
	}
	return p.compose(action, onTrue, onFalse), bad
}

// prefixed reads a ∘ b ∘ … ∘ P. That may be far longer than brackets are deep, so it takes a loop.
func (p *specParser) prefixed(depth int) (term, *problem) {
	var actions []model.Action
	p.blanks()
	for p.atPrefix() && len(actions) <= maxStates {
		action, bad := p.specAction()
		if bad != nil {
			return term{}, bad
		}
		p.blanks()
		if !p.acceptPrefixMark() {
			return term{}, problemAt(p.pos, "an `o` is missing after the action", `Write "x = new" o P.`)
		}
		actions = append(actions, action)
		p.blanks()
	}
	if len(actions) > maxStates {
		p.tooManyStates()
	}

	t, bad := p.atom(depth)
	for i := len(actions) - 1; i >= 0 && !p.stopped; i-- {
		t = p.compose(actions[i], t, t)
	}
	return t, bad
}

// atPrefix reports whether an action comes next: a quote, or a word with a ∘ after it.
func (p *specParser) atPrefix() bool {
	if opensQuote(p.peek()) {
		return true
	}
	start := p.pos
	word := p.word()
	p.blanks()
	isPrefix := word != "" && p.acceptPrefixMark()
	p.pos = start
	return isPrefix
}

func (p *specParser) acceptPrefixMark() bool { return p.accept(prefixMarks...) || p.word() == "o" }

func (p *specParser) atom(depth int) (term, *problem) {
	start := p.pos
	if name := p.plainWord(); name != "" {
		return p.named(name, start), nil
	}
	if p.peek() == '(' && depth == MaxNesting {
		p.tooDeep()
	}
	if p.stopped || !p.accept("(") {
		return term{}, problemAt(start, "a thread is missing here", "Write S, D, a name, a o P or P <| a |> Q.")
	}
	t, bad := p.term(depth + 1)
	if bad == nil && !p.accept(")") {
		bad = problemAt(start, "this bracket is not closed", "Add its `)` on the same line.")
	}
	return t, bad
}

// plainWord reads a word that starts with a letter, in its one spelling. It is empty if none comes next.
func (p *specParser) plainWord() string {
	if !isLetter(p.peek()) {
		return ""
	}
	return norm.NFC.String(plainLetters(p.word()))
}

// specAction reads a plain word, or quotes round an action as a program would write it.
func (p *specParser) specAction() (model.Action, *problem) {
	start := p.pos
	text := p.plainWord()
	if text == "" && opensQuote(p.peek()) {
		a := actionReader{scanner: &p.scanner}
		a.readQuoted()
		if a.problem != nil {
			return model.Action{}, a.problem
		}
		inside := a.name[1 : len(a.name)-1]
		text = unescaper.Replace(string(inside))
	}

	if action, ok := ParseAction(text); ok {
		return action, nil
	}
	// In a program aω is a repetition, so there this action needs quotes.
	if _, raised := beforeOmega(text); raised {
		if action, ok := ParseAction(inQuotes(text)); ok {
			return action, nil
		}
	}
	return model.Action{}, problemAt(start, "this is no action that a program could hold",
		`Write a word, or one action in double quotes, as in "x = new".`)
}

// named returns the constant or the variable of a name that has just been read, from an offset on.
func (p *specParser) named(name string, offset int) term {
	switch name {
	case "S":
		return term{endTerm, int32(p.terminationKind())}
	case "D":
		return term{endTerm, int32(thread.D)}
	}
	if i, ok := p.byName[name]; ok {
		return term{variableTerm, i}
	}

	i := int32(len(p.variables))
	p.byName[name] = i
	p.variables = append(p.variables, variable{name: name, offset: offset})
	if len(p.variables) > maxStates {
		p.tooManyStates()
	}
	return term{variableTerm, i}
}

// terminationKind reads the sign that may follow an S.
func (p *specParser) terminationKind() thread.Kind {
	switch {
	case p.accept("+", "⁺", "^+"):
		return thread.SPlus
	case p.accept("-", "−", "–", "⁻", "^-"):
		return thread.SMinus
	}
	return thread.S
}

func (p *specParser) compose(action model.Action, onTrue, onFalse term) term {
	i := int32(len(p.compositions))
	p.compositions = append(p.compositions, composition{action: action, onTrue: onTrue, onFalse: onFalse})
	if len(p.compositions) > maxStates {
		p.tooManyStates()
	}
	return term{compositionTerm, i}
}

func (p *specParser) tooManyStates() {
	cause := fmt.Sprintf("the specification has more than the limit of %d states", maxStates)
	p.giveUp(p.pos, cause, "Make it smaller: each state takes three instructions.")
}
