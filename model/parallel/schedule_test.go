package parallel_test

import (
	"slices"
	"testing"

	"krdbg/model/parallel"
)

func FuzzSchedule(f *testing.F) {
	for _, seed := range []string{"1122", "1,12,3", "12", "", "0", "1,,2", "99999999999999999999"} {
		f.Add(seed, uint8(2))
		f.Add(seed, uint8(12))
	}
	f.Fuzz(func(t *testing.T, text string, n uint8) {
		programs := 1 + int(n)%parallel.MaxPrograms
		s, err := parallel.ParseSchedule(text, programs)
		if err != nil {
			return
		}
		again, err := parallel.ParseSchedule(s.Format(programs), programs)
		if err != nil || !slices.Equal(s, again) || len(s) > 0 && int(slices.Max(s)) >= programs {
			t.Fatalf("%q for %d programs is %v, and reads back as %v, %v", text, programs, s, again, err)
		}
	})
}
