package input

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestPatternsMatchInAnyCase(t *testing.T) {
	t.Chdir(t.TempDir())
	names := []string{"ans/B.KR", "ans/a.kr", "ans/S1.kr", "ans/ſ2.kr", "ans/c.txt", "ans/.s.kr", "Week1/K/x[1].kr"}
	for _, name := range names {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	for pattern, want := range map[string]string{
		"ans/*.kr":       "ans/B.KR ans/S1.kr ans/a.kr ans/ſ2.kr",
		"ans/s*":         "ans/S1.kr ans/ſ2.kr",
		"week?/k/X[1].*": "Week1/K/x[1].kr",
	} {
		if got := filepath.ToSlash(strings.Join(expandWildcards(filepath.FromSlash(pattern), true), " ")); got != want {
			t.Errorf("%s: want %s, and got %s", pattern, want, got)
		}
	}
	if got := expandWildcards(filepath.FromSlash("ans/b*"), false); len(got) > 0 {
		t.Errorf("where case counts, b* matches %s", got)
	}
}
