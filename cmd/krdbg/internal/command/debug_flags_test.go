package command

import (
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"krdbg/internal/lesson"
	"krdbg/model/notation"
)

func TestALessonTakesEveryFlagOfTheDebugger(t *testing.T) {
	root := NewRoot(Release{})
	check := func(f *pflag.Flag) {
		text := notation.Text{Content: "# T\n## S\n<!-- krdbg: --" + f.Name + " -->\nText."}
		for _, problem := range lesson.Parse(text, "").Problems {
			if strings.Contains(problem.Message, "is unknown") && f.Name != "ascii" {
				t.Error(problem.Message)
			}
		}
	}
	root.Flags().VisitAll(check)
	root.PersistentFlags().VisitAll(check)
}
