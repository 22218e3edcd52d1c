package notation_test

import (
	"strings"
	"testing"

	"krdbg/model/notation"
	"krdbg/model/service"
)

func FuzzInputs(f *testing.F) {
	for _, seed := range []string{
		"n=0..4",
		"b=true,false",
		"smnns:s=1,2,3",
		`s="a,b"`,
		"in:1=0..1",
		"n=9223372036854775806..9223372036854775807",
		"n=3..",
		"n=1,4…6",
	} {
		f.Add(seed, "m=1..2")
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		var flags notation.Flags
		if flags.Set("for", first) != nil || flags.Set("for", second) != nil {
			return
		}
		const looks = 2000
		want := notation.Combinations(flags.For)
		got := 0
		for given := range notation.EachCombination(flags.For) {
			for _, s := range given {
				if again, err := service.ParseSetting(s.String()); err != nil || again.String() != s.String() {
					t.Fatalf("%q and %q give %v, which reads back as %v: %v", first, second, s, again, err)
				}
			}
			got++
			if got == looks {
				break
			}
		}
		if want < 1 || want > notation.MaxInputs || got != min(want, looks) {
			t.Fatalf("%q and %q count %d combinations, and give %d", first, second, want, got)
		}
	})
}

func TestAStackHasNoRange(t *testing.T) {
	for _, values := range []string{"smnns=1..3", "smnns=0..3", "smnns:s=1,2..3", "smnns:s=..3"} {
		var flags notation.Flags
		if err := flags.Set("for", values); err == nil || !strings.Contains(err.Error(), "Repeat --for") {
			t.Errorf("%s gets %v", values, err)
		}
	}
}
