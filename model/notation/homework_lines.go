package notation

import (
	"slices"
	"strings"

	"krdbg/model"
)

// This file tells what one line at the top or the bottom of an answer may be.

type lineKind uint8

const (
	emptyLine    lineKind = iota // blank, or only a comment
	codeLine                     // surely code
	headingLine                  // surely a heading: Jane Doe, or Exercise 3
	proseLine                    // words that are hardly an action: Week three
	wordLine                     // a word that may well be an action: jdoe
	questionLine                 // code that seems to be the question, or a heading with signs: Exercise 2: a;b;!
	oddLine                      // marks of code, but no expected action: #3
)

// classify returns the kind of the line at index i. inwards is down for a line at the top of the page, and up for one
// at the bottom.
func (p *page) classify(i int, inwards direction) lineKind {
	whole := strings.TrimFunc(p.lines[i], isBlank)
	code := codeOf(whole)
	isBelowDerivation := p.shape == DerivationShape && inwards == up
	switch {
	case divider().MatchString(whole) && !isBelowDerivation: // below a step, (3) cites a rule
		return headingLine
	case code == "":
		return emptyLine
	case len(code) > longestHeading:
		return codeLine
	case p.headsProgram(code):
		return p.classifyProgramHeading(code, inwards)
	case isBelowDerivation:
		return p.classifyBelowDerivation(i, code)
	case filledIn().MatchString(code) && !needsLineBelow().MatchString(p.neighbour(i, up)):
		return p.classifyFilledIn(code, inwards)
	case p.shape == ThreadShape && inwards == down:
		return classifyAboveThread(code)
	case p.shape == ThreadShape:
		return classifyBelowThread(code)
	}
	return p.classifyByActions(i, code, inwards)
}

// headsProgram reports whether a line starts with the heading of a system's part.
func (p *page) headsProgram(code string) bool {
	return p.isSystem && programHeading().MatchString(code)
}

// isAboveHeading reports whether line i is a lone action with what may be a heading below it. Then it may be a heading
// itself, since words such as "first try" also parse as an action.
func (p *page) isAboveHeading(i int) bool {
	code := codeOf(p.lines[i])
	if p.shape != ProgramShape || strings.ContainsAny(code, ";{") || p.headsProgram(code) {
		return false
	}
	const reach = 3 // in lines
	for below := i + 1; below <= i+reach && p.hasLine(below); below++ {
		if kind := p.classify(below, down); kind != emptyLine {
			return kind != codeLine
		}
	}
	return false
}

// classifyProgramHeading returns the kind of a line that matches programHeading. One at the top with a capital P, such
// as "Program algebra: week 3", may be a title instead.
func (p *page) classifyProgramHeading(code string, inwards direction) lineKind {
	if inwards == up || !strings.HasPrefix(code, "P") {
		return codeLine
	}
	title := programHeading().FindString(code)
	if p.hasAction(code[len(title):]) && strings.Contains(code, ";") {
		return codeLine
	}
	if strings.Count(p.text.Content, "\nprogram ") > 1 { // it is a system without this one
		return questionLine
	}
	return oddLine
}

// classifyBelowDerivation returns the kind of a line at the bottom of a derivation. It finds no sure headings, since
// the reader of derivations skips prose itself. It only doubts a line which that reader may take for a step.
func (p *page) classifyBelowDerivation(i int, code string) lineKind {
	_, citation := trailingCitation(code)
	if citation == code || strings.ContainsAny(code, "=≡") || p.hasAction(code) || p.isJoined(i, code, up) {
		return codeLine
	}
	return oddLine
}

// classifyFilledIn returns the kind of a line such as Name = X, which may also be an assignment or an equation.
func (p *page) classifyFilledIn(code string, inwards direction) lineKind {
	name, _, _ := strings.Cut(code, "=")
	isUsedElsewhere := strings.Count(p.text.Content, strings.TrimSpace(name)) > 1
	if inwards == up || isUsedElsewhere && p.shape != ThreadShape {
		return oddLine
	}
	return questionLine
}

// classifyAboveThread returns the kind of a line at the top of a specification. One with no part of an equation can
// only be a heading.
func classifyAboveThread(code string) lineKind {
	switch {
	case !threadSigns().MatchString(code), programEquation().MatchString(code):
		return headingLine
	case wordEquation().MatchString(code):
		return oddLine
	case questionLabel().MatchString(code):
		return questionLine
	}
	return codeLine
}

// classifyBelowThread returns the kind of a line at the bottom of a specification. It is a heading unless it may be
// part of an equation, as some LaTeX or a name may.
func classifyBelowThread(code string) lineKind {
	if threadSigns().MatchString(code) || strings.ContainsAny(code, `\{}`) || programName().MatchString(code) {
		return codeLine
	}
	return headingLine
}

// classifyByActions returns the kind of a line whose form does not decide it, by whether it has an expected action.
func (p *page) classifyByActions(i int, code string, inwards direction) lineKind {
	unlabelled := code[len(answerLabel().FindString(code)):]
	hasAction := p.hasAction(unlabelled) || p.isAction(code)
	isPersonal := personalLabel().MatchString(code) && !strings.Contains(code, ";")
	switch {
	case (isPersonal || !hasAction) && p.isSureHeading(i, code):
		return headingLine
	case inwards == down && p.mayBeQuestion(i, code, unlabelled):
		return p.classifyQuestion(i, code, unlabelled)
	case hasAction, oneLetterAction().MatchString(code), p.isJoined(i, code, inwards):
		return codeLine
	case codeSigns().MatchString(code), strings.Contains(code, ";"):
		return oddLine
	case capitalisedWords().MatchString(code):
		return proseLine
	}
	return wordLine
}

func (p *page) isSureHeading(i int, code string) bool {
	switch {
	case ornament().MatchString(code):
		return !strings.ContainsAny(code, ";=")
	case codeSigns().MatchString(code):
		return false
	case personalLabel().MatchString(code):
		return true
	case firstName().MatchString(code):
		return heading().MatchString(code) || !p.namesMayBeCode && p.isPlacedLikeName(i)
	}
	for piece := range strings.SplitSeq(code, ";") {
		if !p.isSurelyWords(strings.TrimSpace(piece)) {
			return false
		}
	}
	return true
}

// isPlacedLikeName reports whether an empty line sets line i apart from the code below, or "Name:" stands above it.
func (p *page) isPlacedLikeName(i int) bool {
	standsApart := p.hasLine(i+1) && strings.TrimSpace(p.lines[i+1]) == "" && p.neighbour(i, down) != ""
	above := p.neighbour(i, up)
	isAskedFor := personalLabel().MatchString(above) && strings.HasSuffix(above, ":")
	return standsApart || isAskedFor
}

// isSurelyWords reports whether a text is a name, a number, a heading or a sentence.
func (p *page) isSurelyWords(text string) bool {
	if heading().MatchString(text) || titleOrID().MatchString(text) || personalLabel().MatchString(text) {
		return true
	}
	return !p.namesMayBeCode && (fullName().MatchString(text) || sureSentence().MatchString(text))
}

// isJoined reports whether line i is joined to the next code inwards, as by a semicolon.
func (p *page) isJoined(i int, code string, inwards direction) bool {
	upper, lower := code, p.neighbour(i, inwards)
	if inwards == up {
		upper, lower = lower, upper
	}
	if !needsLineBelow().MatchString(upper) && !needsLineAbove().MatchString(lower) {
		return false
	}
	// A heading may end in a semicolon too, so the line must look like code without that.
	return plainSequence().MatchString(code) || codeSigns().MatchString(strings.TrimSuffix(code, ";"))
}

// mayBeQuestion reports whether line i may be the question, with the answer below it. unlabelled is its code without a
// label such as "Exercise 2: ".
func (p *page) mayBeQuestion(i int, code, unlabelled string) bool {
	below := p.neighbour(i, down)
	switch {
	case below == "", needsLineBelow().MatchString(code), needsLineAbove().MatchString(below):
		return false
	case questionLabel().MatchString(code), sentence().MatchString(unlabelled), solutionLabel().MatchString(below):
		return true
	case questionLabel().MatchString(p.neighbour(i, up)) && strings.Contains(code, ";"):
		return true
	}
	// Nothing after a repetition is ever reached, so code below one is likely to be another program.
	return p.shape == ProgramShape && endsInRepetition().MatchString(code) && p.hasCodeBelow(i)
}

func (p *page) hasCodeBelow(i int) bool {
	return slices.ContainsFunc(p.lines[i+1:], func(line string) bool {
		code := codeOf(line)
		return !divider().MatchString(code) && (codeSigns().MatchString(code) || p.hasAction(code))
	})
}

// classifyQuestion returns the kind of a line for which mayBeQuestion holds.
func (p *page) classifyQuestion(i int, code, unlabelled string) lineKind {
	isAsked := questionLabel().MatchString(code)
	switch {
	case isAsked && solutionLabel().MatchString(p.neighbour(i, down)):
		return headingLine
	case p.shape == DerivationShape: // which may well start with the question
		return oddLine
	case isAsked, neverRunsOff(unlabelled):
		return questionLine
	}
	return oddLine
}

// neverRunsOff reports whether a line is a K_r program that cannot run off its end, and so never reaches what follows
// it.
func neverRunsOff(code string) bool {
	const mostInstructions = 10_000
	s, err := Parse(Text{Content: code}, Options{Most: mostInstructions})
	if err != nil || s.System != nil || s.Higher != nil {
		return false
	}
	// The flow keeps just one route to D, which may end at a #0 although another runs off the end.
	flow := s.Program.Flow()
	for i := range s.Program.Len() {
		if flow.Reaches(i) && mayRunOff(s.Program, i) {
			return false
		}
	}
	return true
}

// mayRunOff reports whether some reply takes the instruction at index i past the program's end.
func mayRunOff(p model.Program, i int) bool {
	if p.EndingAt(i) != model.NoEnding {
		return false
	}
	return p.Next(i, true) == p.Len() || p.Next(i, false) == p.Len()
}
