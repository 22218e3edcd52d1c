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
	th, _, err := readPlainOrLaTeX(t, ThreadShape, parseThread)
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
	p.skipEmptyLines()
	for !p.stopped && p.peek() != endOfText {
		if bad := p.equation(); bad != nil {
			p.report(bad)
			p.skipLine()
		}
		p.skipEmptyLines()
	}
	if len(p.defined) == 0 && !p.failed() {
		p.fail(0, "the specification is empty", "Write at least one equation, as in P = a o P.")
	}
}

func (p *specParser) equation() *problem {
	start := p.pos
	name := p.plainWord()
	p.skipBlanks()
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
	p.skipBlanksAndComment()
	if !p.accept(",", ";", ".", "\n") && p.peek() != endOfText {
		return problemAt(p.pos, "the equation should end here",
			"Write one equation a line. An action that is not a plain word goes in double quotes.")
	}
	return nil
}

// term reads P ⊴ a ⊵ Q, or just P. depth is how many brackets are open round it.
func (p *specParser) term(depth int) (term, *problem) {
	onTrue, bad := p.prefixed(depth)
	p.skipBlanks()
	if bad != nil || !p.accept(leftMarks...) {
		return onTrue, bad
	}

	p.skipBlanks()
	action, bad := p.specAction()
	if bad != nil {
		return term{}, bad
	}
	p.skipBlanks()
	if !p.accept(rightMarks...) {
		return term{}, problemAt(p.pos, "a `|>` is missing after the action",
			"Write P <| a |> Q. An action that is not a plain word goes in double quotes.")
	}

	onFalse, bad := p.prefixed(depth)
	p.skipBlanks()
	end := p.pos
	if bad == nil && p.accept(leftMarks...) {
		bad = problemAt(end, "this can be read in two ways",
			"Use brackets: (P <| a |> Q) <| b |> R, or P <| a |> (Q <| b |> R).")
	}
	return p.compose(action, onTrue, onFalse), bad
}

// prefixed reads a ∘ b ∘ … ∘ P. It loops instead of recursing, since such a chain may be very long.
func (p *specParser) prefixed(depth int) (term, *problem) {
	var actions []model.Action
	p.skipBlanks()
	for p.atPrefix() && len(actions) <= maxStates {
		action, bad := p.specAction()
		if bad != nil {
			return term{}, bad
		}
		p.skipBlanks()
		if !p.acceptPrefixMark() {
			return term{}, problemAt(p.pos, "an `o` is missing after the action", `Write "x = new" o P.`)
		}
		actions = append(actions, action)
		p.skipBlanks()
	}
	if len(actions) > maxStates {
		p.failTooManyStates()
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
	p.skipBlanks()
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
		p.failTooDeep()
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

// plainWord reads a word that starts with a letter, and returns it normalised, or "" if none comes next.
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
	if _, raised := cutOmega(text); raised {
		if action, ok := ParseAction(inQuotes(text)); ok {
			return action, nil
		}
	}
	return model.Action{}, problemAt(start, "this is no action that a program could hold",
		`Write a word, or one action in double quotes, as in "x = new".`)
}

// named returns the term for a name that has just been read at an offset: S, D or a variable, which it adds if it is
// new.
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
		p.failTooManyStates()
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
		p.failTooManyStates()
	}
	return term{compositionTerm, i}
}

func (p *specParser) failTooManyStates() {
	cause := fmt.Sprintf("the specification has more than the limit of %d states", maxStates)
	p.failAtLimit(p.pos, cause, "Make it smaller: each state takes three instructions.")
}
