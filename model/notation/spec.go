package notation

import (
	"fmt"
	"strings"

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
	th, _, err := orLaTeX(t, true, parseThread)
	return th, err
}

func parseThread(t Text) (thread.Thread, error) {
	p := specParser{scanner: scanner{Text: t}, byName: map[string]int32{}}
	p.checkCharacters()
	p.equations()
	if len(p.errors) == 0 {
		p.resolve()
	}
	if len(p.errors) > 0 {
		return thread.Thread{}, &Error{p.errors}
	}
	return thread.New(p.linear())
}

// A term is an end, a name or a composition.
type term struct {
	kind  termKind
	index int32 // into names or compositions, or the thread.Kind of an end
}

type termKind uint8

const (
	noTerm termKind = iota
	endTerm
	nameTerm
	compositionTerm
)

type composition struct {
	action          model.Action
	onTrue, onFalse term
}

// A name is the left-hand side of an equation, or should be.
type name struct {
	text   string
	offset int // of its equation or, until there is one, of its first use
	body   term
}

type specParser struct {
	scanner
	names        []name
	byName       map[string]int32
	defined      []int32 // names in the order of their equations
	compositions []composition
}

var (
	prefixMarks = []string{"∘", "◦"}
	leftMarks   = []string{"⊴", "<|", "⊲", "◁"}
	rightMarks  = []string{"⊵", "|>", "⊳", "▷"}
)

func (p *specParser) equations() {
	for p.skip(); !p.stopped && p.peek() != endOfText; p.skip() {
		if p.accept("\n") {
			continue
		}
		if f := p.equation(); f != nil {
			p.fail(f.offset, f.cause, f.mend)
			p.skipLine()
		}
	}
	if len(p.defined) == 0 && len(p.errors) == 0 {
		p.fail(0, "the specification is empty", "Write at least one equation, as in P = a o P.")
	}
}

func (p *specParser) equation() *fault {
	start := p.pos
	word := p.plainWord()
	if p.blanks(); word == "" || !p.accept("=") {
		return &fault{p.pos, "an equation starts with a name and `=`", "Write it as in P = S <| a |> P. A comment starts with //."}
	}
	left := p.named(word, start)
	switch {
	case left.kind != nameTerm:
		return &fault{start, word + " is a constant, and cannot be defined", "Give the equation another name."}
	case p.names[left.index].body.kind != noTerm:
		line := p.locate(p.names[left.index].offset).Line
		return &fault{start, fmt.Sprintf("%s is defined twice: here and on line %d", cite(word), line), "Rename or drop one of the two."}
	}
	body, f := p.term(0)
	if f != nil {
		return f
	}
	p.names[left.index] = name{word, start, body}
	p.defined = append(p.defined, left.index)
	// The paper ends its equations in commas and a full stop.
	if p.skip(); !p.accept(",", ";", ".", "\n") && p.peek() != endOfText {
		return &fault{p.pos, "the equation should end here", "Write one equation a line. An action that is not a plain word goes in double quotes."}
	}
	return nil
}

// term reads P ⊴ a ⊵ Q, or just P.
func (p *specParser) term(depth int) (term, *fault) {
	onTrue, f := p.prefixed(depth)
	if p.blanks(); f != nil || !p.accept(leftMarks...) {
		return onTrue, f
	}
	p.blanks()
	action, f := p.specAction()
	if f != nil {
		return term{}, f
	}
	if p.blanks(); !p.accept(rightMarks...) {
		return term{}, &fault{p.pos, "a `|>` is missing after the action", "Write P <| a |> Q. An action that is not a plain word goes in double quotes."}
	}
	onFalse, f := p.prefixed(depth)
	p.blanks()
	if at := p.pos; f == nil && p.accept(leftMarks...) {
		f = &fault{at, "this can be read in two ways", "Use brackets: (P <| a |> Q) <| b |> R, or P <| a |> (Q <| b |> R)."}
	}
	return p.compose(composition{action, onTrue, onFalse}), f
}

// prefixed reads a ∘ b ∘ … ∘ P, which may be far longer than brackets are deep.
func (p *specParser) prefixed(depth int) (term, *fault) {
	var actions []model.Action
	for p.blanks(); p.atPrefix() && len(actions) <= maxStates; p.blanks() {
		action, f := p.specAction()
		if f != nil {
			return term{}, f
		}
		if p.blanks(); !p.prefixMark() {
			return term{}, &fault{p.pos, "an `o` is missing after the action", `Write "x = new" o P.`}
		}
		actions = append(actions, action)
	}
	if len(actions) > maxStates {
		p.tooMany()
	}
	t, f := p.atom(depth)
	for i := len(actions) - 1; i >= 0 && !p.stopped; i-- {
		t = p.compose(composition{actions[i], t, t})
	}
	return t, f
}

func (p *specParser) atPrefix() bool {
	if closingQuotes(p.peek()) != "" {
		return true
	}
	defer func(pos int) { p.pos = pos }(p.pos)
	word := p.word()
	p.blanks()
	return word != "" && p.prefixMark()
}

func (p *specParser) prefixMark() bool { return p.accept(prefixMarks...) || p.word() == "o" }

func (p *specParser) atom(depth int) (term, *fault) {
	start := p.pos
	if word := p.plainWord(); word != "" {
		return p.named(word, start), nil
	}
	if p.peek() == '(' && depth == MaxNesting {
		p.tooDeep()
	}
	if p.stopped || !p.accept("(") {
		return term{}, &fault{start, "a thread is missing here", "Write S, D, a name, a o P or P <| a |> Q."}
	}
	t, f := p.term(depth + 1)
	if f == nil && !p.accept(")") {
		f = &fault{start, "this bracket is not closed", "Add its `)` on the same line."}
	}
	return t, f
}

func (p *specParser) plainWord() string {
	if !isLetter(p.peek()) {
		return ""
	}
	return norm.NFC.String(plainLetters(p.word()))
}

var unquoter = strings.NewReplacer(`\\`, `\`, `\"`, `"`)

// specAction reads a plain word, or quotes round an action as a program would write it.
func (p *specParser) specAction() (model.Action, *fault) {
	start := p.pos
	text := p.plainWord()
	if text == "" && closingQuotes(p.peek()) != "" {
		a := actionReader{scanner: &p.scanner}
		if a.quoted(); a.fault != nil {
			return model.Action{}, a.fault
		}
		text = unquoter.Replace(string(a.name[1 : len(a.name)-1]))
	}
	if action, ok := ParseAction(text); ok {
		return action, nil
	}
	// In a program aω is a repetition, so there this action needs quotes.
	if _, raised := beforeOmega(text); raised {
		if action, ok := ParseAction(`"` + quoter.Replace(text) + `"`); ok {
			return action, nil
		}
	}
	return model.Action{}, &fault{start, "this is no action that a program could hold", `Write a word, or one action in double quotes, as in "x = new".`}
}

func (p *specParser) named(word string, offset int) term {
	switch word {
	case "S":
		return term{endTerm, int32(p.terminationKind())}
	case "D":
		return term{endTerm, int32(thread.D)}
	}
	i, ok := p.byName[word]
	if !ok {
		i = int32(len(p.names))
		p.byName[word] = i
		if p.names = append(p.names, name{text: word, offset: offset}); len(p.names) > maxStates {
			p.tooMany()
		}
	}
	return term{nameTerm, i}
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

func (p *specParser) compose(c composition) term {
	if p.compositions = append(p.compositions, c); len(p.compositions) > maxStates {
		p.tooMany()
	}
	return term{compositionTerm, int32(len(p.compositions) - 1)}
}

func (p *specParser) tooMany() {
	p.giveUp(p.pos, fmt.Sprintf("the specification has more than the limit of %d states", maxStates), "Make it smaller: each state takes three instructions.")
}
