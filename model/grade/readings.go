package grade

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/notation"
)

// A readingMarker marks one reading of an answer. It returns the numbers of any further lines that it has passed over.
type readingMarker func(notation.Text) (Mark, []int)

// A markedReading is a reading with its mark.
type markedReading struct {
	notation.Reading
	Mark
}

func markReading(r notation.Reading, mark readingMarker) markedReading {
	m, furtherLines := mark(r.Text)
	r.PassedOver = slices.Concat(r.PassedOver, furtherLines)
	return markedReading{Reading: r, Mark: m}
}

// markReadings gives the verdict that the readings of an answer share, so that no guess about a heading decides one.
// The first reading passes over only sure headings. Each other guesses that some more lines are headings.
func markReadings(readings []notation.Reading, mark readingMarker) Mark {
	best := markReading(readings[0], mark)
	for _, r := range readings[1:] {
		if best.Verdict == OK && !r.Likely {
			continue // an unlikely guess puts no right answer in doubt
		}
		guess := markReading(r, mark)
		switch {
		case guess.Verdict == Unreadable:
			// So the guess was a bad one.
		case guess.replaces(best):
			best = guess
		case guess.putsInDoubt(best):
			return inDoubt(r.Doubt, guess.Verdict, best.Verdict)
		}
	}

	if best.Verdict == Wrong || best.Verdict == Unreadable {
		best.Reason = blameWordProcessor(best.Text, best.Reason, mark)
	}
	if len(best.PassedOver) > 0 && best.Verdict != Unreadable {
		best.Reason = strings.TrimSuffix(best.Reason, ".") + " (" + describePassedOver(best.PassedOver, "") + ")"
	}
	return best.Mark
}

// replaces reports whether the guess r, which is not Unreadable, should take the place of best without raising a doubt.
func (r markedReading) replaces(best markedReading) bool {
	if best.Verdict == Unreadable {
		return r.Harmless // lines that do not parse, and hold nothing of an answer, are headings
	}
	return r.Likely && r.Verdict == best.Verdict
}

// putsInDoubt reports whether the guess r, which is not Unreadable, has a verdict that differs from best's and is too
// plausible to ignore.
func (r markedReading) putsInDoubt(best markedReading) bool {
	if r.Verdict == best.Verdict {
		return false
	}
	return r.Verdict == OK || (r.Likely && best.Verdict != Unreadable)
}

// verdictPhrases can follow "the answer".
var verdictPhrases = [...]string{
	Undecided:  "meets a limit",
	OK:         "is right",
	Wrong:      "is wrong",
	Unreadable: "cannot be read",
}

// inDoubt is the mark of an answer whose verdict depends on whether a line is a heading.
func inDoubt(line int, asHeading, asCode Verdict) Mark {
	const format = "line %d may be a heading or a name, and then the answer %s, " +
		"or part of the answer, which then %s: start a heading with //"
	return Mark{Unreadable, fmt.Sprintf(format, line, verdictPhrases[asHeading], verdictPhrases[asCode])}
}

// describePassedOver returns a clause such as "line 3 is passed over as a heading". whose follows the numbers: " of the
// model", or "". There must be at least one line, or the clause names none.
func describePassedOver(lines []int, whose string) string {
	const most = 8
	lines = slices.Compact(slices.Sorted(slices.Values(lines)))
	if len(lines) == 1 {
		return fmt.Sprintf("line %d%s is passed over as a heading", lines[0], whose)
	}
	numbers := make([]string, len(lines))
	for i, line := range lines {
		numbers[i] = strconv.Itoa(line)
	}
	list := words.And(words.Abridge(numbers, most, most))
	return fmt.Sprintf("lines %s%s are passed over as headings", list, whose)
}
