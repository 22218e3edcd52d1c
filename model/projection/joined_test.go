package projection_test

import (
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model/internal/modeltest"
	"krdbg/model/notation"
	"krdbg/model/projection"
)

// awkwardActions hold what would elsewhere start a comment or a quote, part programs or make a test.
var awkwardActions = []string{
	"a", "Console.println(50% done)", "f(# || x)", `s="x || y; % z"`,
	"while-open", "if", "a'", "x.+f", "g('", "h[//]",
}

var (
	actionA  = regexp.MustCompile(`\ba\b`)
	lastTest = regexp.MustCompile(`(?:^|;)[-+][^;]*$`)
)

func drawText(t *rapid.T) string {
	text := modeltest.Expression(t).String()
	if n := rapid.SampledFrom(projection.Notations()).Draw(t, "notation"); n != projection.Kr {
		text = strings.Join(draw(t, n, 0), ";")
	}
	if lastTest.MatchString(text) { // bars straight after a test part nothing
		text += ";"
	}
	return actionA.ReplaceAllLiteralString(text, rapid.SampledFrom(awkwardActions).Draw(t, "action"))
}

func TestProgramsJoinedByBarsReadBack(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		var texts []string
		var alone []*notation.Source
		for want := rapid.IntRange(2, 4).Draw(t, "programs"); len(texts) < want; {
			text := drawText(t)
			s, err := notation.Parse(notation.Text{Content: text}, notation.Options{InSystem: true})
			// Some notations must be named.
			// In K_r, what C writes as # starts a comment, which would go on over the bars.
			if err == nil && (s.Notation() == projection.C || !strings.Contains(text+";", "#;")) {
				texts = append(texts, text)
				alone = append(alone, s)
			}
		}
		joined := strings.Join(texts, rapid.SampledFrom([]string{" || ", " ∥ ", "\n||\n", "\t|| "}).Draw(t, "bars"))
		s, err := notation.Parse(notation.Text{Content: joined}, notation.Options{})
		if err != nil || s.System == nil || len(s.System.Members) != len(texts) {
			t.Fatalf("%s\nis not read as %d programs: %v", joined, len(texts), err)
		}
		for i, m := range s.System.Members {
			if !m.Source.Program.Equal(alone[i].Program) {
				t.Fatalf("%s\nhas %s as program %d, and it is read as %v", joined, texts[i], i+1, m.Source.Program)
			}
		}
	})
}
