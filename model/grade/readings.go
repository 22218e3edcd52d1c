package grade

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"krdbg/model/notation"
)

// A reader marks one reading of an answer. It returns the numbers of any further lines that it has passed over.
type reader func(notation.Text) (Mark, []int)

// markReadings gives the verdict that the readings of an answer share, so that no guess about a heading decides one.
func markReadings(readings []notation.Reading, read reader) Mark {
	type marked struct {
		notation.Reading
		Mark
	}
	try := func(r notation.Reading) marked {
		m, passedOver := read(r.Text)
		r.PassedOver = slices.Concat(r.PassedOver, passedOver)
		return marked{r, m}
	}
	best := try(readings[0])
	for _, r := range readings[1:] {
		if best.Verdict == OK && !r.Likely {
			continue
		}
		other := try(r)
		switch {
		case other.Verdict == Unreadable:
		case best.Verdict == Unreadable && r.Harmless: // what cannot be read as code is none
			best = other
		case other.Verdict == best.Verdict && r.Likely:
			best = other
		case other.Verdict != best.Verdict && (other.Verdict == OK || r.Likely && best.Verdict != Unreadable):
			return inDoubt(r.Doubt, other.Verdict, best.Verdict)
		}
	}
	if best.Verdict == Wrong || best.Verdict == Unreadable {
		best.Reason = withWordProcessor(best.Text, best.Reason, read)
	}
	if len(best.PassedOver) > 0 && best.Verdict != Unreadable {
		best.Reason = strings.TrimSuffix(best.Reason, ".") + " (" + passedOver(best.PassedOver, "") + ")"
	}
	return best.Mark
}

func inDoubt(line int, asHeading, asCode Verdict) Mark {
	words := map[Verdict]string{OK: "is right", Wrong: "is wrong", Undecided: "meets a limit", Unreadable: "cannot be read"}
	const reason = "line %d may be a heading or a name, and then the answer %s, or part of the answer, which then %s: start a heading with //"
	return Mark{Unreadable, fmt.Sprintf(reason, line, words[asHeading], words[asCode])}
}

// passedOver says that some lines are, with words on whose they are.
func passedOver(lines []int, whose string) string {
	const most = 8
	lines = slices.Compact(slices.Sorted(slices.Values(lines)))
	if len(lines) == 1 {
		return fmt.Sprintf("line %d%s is passed over as a heading", lines[0], whose)
	}
	var numbers []string
	for _, line := range lines[:min(len(lines), most)] {
		numbers = append(numbers, strconv.Itoa(line))
	}
	if len(lines) > most {
		numbers = append(numbers, fmt.Sprintf("%d more", len(lines)-most))
	}
	last := len(numbers) - 1
	return fmt.Sprintf("lines %s and %s%s are passed over as headings", strings.Join(numbers[:last], ", "), numbers[last], whose)
}
