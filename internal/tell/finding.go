package tell

import (
	"fmt"
	"strings"

	"krdbg/internal/words"
	"krdbg/model/notation"
	"krdbg/model/search"
	"krdbg/model/service"
)

// A Finding is a violation of a property, with the programs and the search that it comes from.
type Finding struct {
	search.Finding
	Members []notation.Member
	Result  *search.Result
}

// Label returns the word or two that stand for the finding in a list, such as "clash".
func (f Finding) Label() string { return wordings[f.Property].label(f) }

// Cause says in one sentence, with no full stop, what is wrong after the finding's whole path.
func (f Finding) Cause() string { return wordings[f.Property].cause(f) }

// Certain returns a sentence on when getting stuck could no longer be avoided, if that was before
// the programs came to wait. Otherwise it returns "".
func (f Finding) Certain() string {
	switch {
	case len(f.Then.Schedule) == 0:
		return ""
	case len(f.Schedule) == 0:
		return "Getting stuck was certain from the start."
	}
	return fmt.Sprintf("Getting stuck was certain after turn %d.", len(f.Schedule))
}

func (f Finding) stuckCause() string {
	var waits []string
	for _, w := range f.Waits {
		waits = append(waits, f.describeWait(w))
	}
	return shortList(waits) + ", and no schedule lets " + anyOf(f.Programs.Len()) + " terminate or make progress"
}

// describeWait says what a stuck program waits for.
func (f Finding) describeWait(w search.Wait) string {
	name := Called(f.Members, w.Program)
	if w.At.Ended() {
		return name + " has ended in D"
	}
	source := f.Members[w.Program].Source
	action := source.Program.At(int(w.At)).Action()
	line := source.Place(int(w.At)).Line
	if w.HasWayOut {
		return fmt.Sprintf("%s waits on line %d for `%.40v` to be %t", name, line, action, w.Reply)
	}
	return fmt.Sprintf("%s goes round and round at `%.40v` on line %d", name, action, line)
}

func (f Finding) clashCause() string {
	return fmt.Sprintf("%s are at `%.40s` at the same time", listNames(f.Members, f.Programs.List()), f.Subject)
}

func (f Finding) forbiddenCause() string {
	return fmt.Sprintf("%s is about to do `%.40s`", Called(f.Members, f.firstProgram()), f.Subject)
}

func (f Finding) wrongOutcomeCause() string {
	const mostEntries, mostCharacters = 8, 60
	name, want, _ := strings.Cut(f.Subject, "=")
	got := f.Result.Replay(f.Path).Show(service.PlaceNamed(name), mostEntries, mostCharacters)
	return fmt.Sprintf("all have ended with %s = %s, not %.60s", name, got, want)
}

func (f Finding) starvationCause() string {
	return "the loop can go on for ever, with a turn for every program that has not ended, and " +
		Called(f.Members, f.firstProgram()) + " makes no progress in it"
}

// firstProgram returns the first of the programs that the finding is about.
func (f Finding) firstProgram() int { return f.Programs.List()[0] }

// anyOf returns the pronoun for any one of so many programs.
func anyOf(programs int) string {
	switch programs {
	case 1:
		return "it"
	case 2:
		return "either"
	}
	return "any of them"
}

// shortList returns "a, b and c", abridged so that a sentence stays short however many programs it is about.
func shortList(items []string) string {
	const most = 6
	return words.And(words.Abridge(items, most, most-1))
}
