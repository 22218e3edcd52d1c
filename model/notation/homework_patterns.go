package notation

import "krdbg/internal/lazy"

// This file has the patterns that distinguish the lines round an answer from those in it.

const (
	personalWords = `name|naam|nom|author|student|id|e-?mail|date|group|course`
	courseWords   = headingWords + `|answer|solution|week|lab|part|sheet|lecture`
)

// Headings.
var (
	// divider matches a line with no words: -----, a fence of Markdown, the mark of a block comment, or a number.
	divider = lazy.Regexp("^(?:[\\s=_*~#-]{3,}|```\\w*|/\\*+|\\*+[/)]|\\(?\\d[\\d .()/-]*)$")

	// ornament matches words after a mark from elsewhere: ## Title, -- title, /* title.
	ornament = lazy.Regexp(`^(?:#{2,} +\pL\pL|(?:--+|/\*+|\(\*|\*+) *[\pL\d])`)

	// personalLabel matches "Name:" and "Student number:".
	personalLabel = lazy.Regexp(`(?i)^(?:` + personalWords + `)[\pL .]*:(?:\s|$)`)

	// filledIn matches "Name = Jane Doe".
	filledIn = lazy.Regexp(`(?i)^(?:` + personalWords + `|` + courseWords + `)[\pL ._]*= *[\pL\d][\pL\d .-]*$`)

	// titleOrID matches what ends in a colon, starts with a digit, or has a student's number, an address or "week 3".
	titleOrID = lazy.Regexp(`:$|^\d|^Q\d+[a-z]?$|\d{5}|@|(?i:\b(?:` + courseWords + `|group) *#?\d)`)

	// fullName matches "Jan van Dijk", and words in a script that has no capitals.
	fullName = lazy.Regexp(`^\p{Lu}[\pL\pM.'’-]*,?(?: +[\pL\pM.'’-]+)* +\p{Lu}[\pL\pM.'’-]*$` +
		`|^\p{Lo}[\p{Lo}\pM ]+$`)

	firstName = lazy.Regexp(`^\p{Lu}[\p{Ll}\pM]+$`)

	// capitalisedWords matches two or more words, the first with a capital.
	capitalisedWords = lazy.Regexp(`^\p{Lu}\S* +\S`)

	// sureSentence matches such words if there are at least four, or if they end in punctuation.
	sureSentence = lazy.Regexp(`^\p{Lu}\S*(?: +\S+){3}|^\p{Lu}\S* +\S.*[.?!,]$`)
)

// Labels, which code may follow on the same line.
var (
	// answerLabel matches what surely is a label: "Exercise 2: ", "Answer: " and "2a) ".
	answerLabel = lazy.Regexp(`(?i)^\s*` +
		`(?:(?:` + headingWords + `|answer|solution|program) *[\w.]*:|\(?\d+[a-z]?[.):]) +`)

	// doubtfulLabel matches what may also be the start of an action.
	doubtfulLabel = lazy.Regexp(`^(?:\p{Lu}[\p{Nd}']* *:?=(?:_?(?:spc|sc)\b)?` + // X =
		`|[\pL\d][\pL\d .]*: ` + // my try:
		`|\(?[a-z]\) ` + // (a)
		`|(?i:` + headingWords + `) +\d\w*[.)]? )`) // Exercise 2

	questionLabel = lazy.Regexp(`(?i)^(?:exercise|question|problem|assignment|homework|task|opgave|aufgabe)\b`)
	solutionLabel = lazy.Regexp(`(?i)^(?:my )?(?:answer|solution) *\d*:(?:\s|$)`)
)

// Programs.
var (
	// codeSigns matches marks that occur in code, and not in a heading.
	codeSigns = lazy.Regexp(`[{}=^∘◦∥⊴⊵⊲⊳◁▷\\|⟦$]|(?:^|;) *(?:[-+−–#!/"]|L ?\d+ *(?:;|$))|\pL\(|;$`)

	// oneLetterAction matches a, +a and -a.
	oneLetterAction = lazy.Regexp(`^[-+]?\p{Ll}$`)

	// plainAction matches one word that starts with a small letter.
	plainAction = lazy.Regexp(`^\p{Ll}\S*$`)

	// plainSequence matches single words with no capitals, and semicolons between them.
	plainSequence = lazy.Regexp(`^[^\s\p{Lu}:;]*(?: *; *[^\s\p{Lu}:;]*)*$`)

	// needsLineBelow matches a line that ends unfinished, and needsLineAbove one that starts as a continuation.
	needsLineBelow = lazy.Regexp(`(?:[;({=≡]|\{\*|\|\||∥)$`)
	needsLineAbove = lazy.Regexp(`^(?:[;)}=≡∥]|\*\}|\|\|)`)

	endsInRepetition = lazy.Regexp(`(?:\\\\# ?\d+|\^w|ω)[.,]?$`)
)

// Specifications.
var (
	// threadSigns matches any part of an equation, in LaTeX too.
	threadSigns = lazy.Regexp(`[=∘◦⊴⊵⊲⊳◁▷$]|<\||\|>|\so\s|\\[\[(a-z]`)

	// programEquation matches X = a;b;!, which gives a program a name and so is no equation of a thread.
	programEquation = lazy.Regexp(`^[^=;]*=[^=∘◦⊴⊲◁<]*;[^=∘◦⊴⊲◁<]*[#!^ω][^=∘◦⊴⊲◁<]*$`)

	// wordEquation matches Team = blue, which is also an equation between two names.
	wordEquation = lazy.Regexp(`^\pL{3,}[\pL\d_]* *= *[\pL\d_']+$`)
)
