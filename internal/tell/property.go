package tell

import (
	"fmt"

	"krdbg/internal/words"
	"krdbg/model/search"
)

// A wording is all that is said about one property.
type wording struct {
	title string               // heads a finding in a report
	label func(Finding) string // stands for a finding in a list on the screen
	cause func(Finding) string // says what is wrong

	asked func(search.Options) []string // the subjects that a search looks into; one "" for a property that has none
	holds func(subject string) string   // says that the property holds for one of those subjects
}

// wordings has a row for each property. The linter refuses the table if one is missing.
var wordings = map[search.Property]wording{
	search.Stuck: {
		title: "Stuck",
		label: func(Finding) string { return "stuck" },
		cause: Finding.stuckCause,
		asked: func(search.Options) []string { return noSubjectIf(true) },
		holds: func(string) string { return "nothing can get stuck" },
	},
	search.Exclusive: {
		title: "A clash",
		label: func(Finding) string { return "clash" },
		cause: Finding.clashCause,
		asked: func(o search.Options) []string { return words.Strings(o.Exclusive) },
		holds: func(action string) string { return fmt.Sprintf("no clash at %.40s", action) },
	},
	search.Never: {
		title: "A forbidden action",
		label: func(f Finding) string { return f.Subject },
		cause: Finding.forbiddenCause,
		asked: func(o search.Options) []string { return words.Strings(o.Never) },
		holds: func(action string) string { return fmt.Sprintf("nothing comes to %.40s", action) },
	},
	search.Expect: {
		title: "A wrong outcome",
		label: func(f Finding) string { return "not " + f.Subject },
		cause: Finding.wrongOutcomeCause,
		asked: func(o search.Options) []string { return words.Strings(o.Expect) },
		holds: func(setting string) string { return fmt.Sprintf("every outcome has %.60s", setting) },
	},
	search.Starvation: {
		title: "Starvation",
		label: func(f Finding) string { return f.Members[f.firstProgram()].Name + " starves" },
		cause: Finding.starvationCause,
		asked: func(o search.Options) []string { return noSubjectIf(o.Starvation) },
		holds: func(string) string { return "nothing can starve" },
	},
}

// noSubjectIf returns wording.asked for a property that has no subject: one "" if it is asked for, and otherwise nil.
func noSubjectIf(asked bool) []string {
	if !asked {
		return nil
	}
	return []string{""}
}

// Title returns what a finding of a property is called at the start of a sentence, such as "A clash".
func Title(p search.Property) string { return wordings[p].title }
