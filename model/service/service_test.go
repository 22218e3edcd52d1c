package service_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"krdbg/model"
	"krdbg/model/service"
)

// dump writes all that a view holds.
func dump(v service.View) string {
	var parts []string
	for i := range v.Roots() {
		if p, used := v.Root(i); used {
			parts = append(parts, p.Name+"="+v.Show(p, 1000, 100_000))
		}
	}
	for atom := range v.Atoms() {
		var fields []string
		for _, f := range v.Fields(atom) {
			fields = append(fields, f.Name+"="+f.Value.String())
		}
		parts = append(parts, fmt.Sprintf("@%d{%s}", atom, strings.Join(fields, " ")))
	}
	return strings.Join(parts, " ")
}

func perform(s *service.State, action string, step int64) string {
	c, err := s.Resolve(model.NewAction(action))
	if err != nil {
		return err.Error()
	}
	if c == nil {
		return "no service"
	}
	before := dump(s.Now())
	foreseen := s.Foresee(c)
	if dump(s.Now()) != before {
		return "foreseeing changed the state"
	}
	switch r := s.Perform(c, step); {
	case r != foreseen:
		return "it was foreseen otherwise"
	case r.Limit != service.NoLimit:
		return c.Passing(r.Limit)
	case r.Failure != service.Failure{}:
		return fmt.Sprint(r.Reply, ": ", c.Why(r.Failure))
	default:
		return fmt.Sprint(r.Reply)
	}
}

func TestScripts(t *testing.T) {
	for _, name := range []string{"machines.txt", "molecules.txt"} {
		script, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		s := service.NewState()
		for n, line := range strings.Split(string(script), "\n") {
			if action, want, ok := strings.Cut(line, " -> "); ok && line[0] != '#' {
				if got := perform(s, action, 0); !strings.Contains(got, want) {
					t.Errorf("%s:%d: %s gives %q, want %q", name, n+1, action, got, want)
				}
			} else if text, ok := strings.CutPrefix(line, "state "); ok {
				s = service.NewState(setting(t, text))
			} else if want, ok := strings.CutPrefix(line, "="); ok {
				if got := dump(s.Now()); got != strings.TrimSpace(want) {
					t.Errorf("%s:%d: the state is %s", name, n+1, got)
				}
				s = service.NewState()
			}
		}
	}
}

func setting(t *testing.T, text string) service.Setting {
	t.Helper()
	s, err := service.ParseSetting(text)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestSettings(t *testing.T) {
	for text, want := range map[string]string{
		"smnnc:x=3":     "",
		"smbr:b=true":   "",
		"smnns:s=1,2,3": "",
		"smnns=":        "",
		"x=5":           "",
		"ok=true":       "",
		`INPUT="abc"`:   "",
		"p=null":        "",
		"in:1=1":        "in:1=true",
		"INPUT=12":      `INPUT="12"`,
		"out = F":       "out=false",
	} {
		if got := setting(t, text).String(); got != want && (want != "" || got != text) {
			t.Errorf("%s is read as %s", text, got)
		}
	}
	refused := []string{
		"x", "=1", "x=abc", "x=-1", "x=new", "x.f=1", "null=1",
		"smnnc:x=true", "smnns:s=1,,2", "in:1=2", "smx:a=1", "x=99999999999999999999",
	}
	for _, text := range refused {
		if s, err := service.ParseSetting(text); err == nil {
			t.Errorf("%s is read as %s", text, s)
		}
	}
}

func TestLimitsOnText(t *testing.T) {
	s := service.NewState(setting(t, "OUTPUT="+strings.Repeat("a", service.MaxString/2)))
	for action, want := range map[string]service.Limit{
		"write OUTPUT": service.StringLimit,
		"Console.println(" + strings.Repeat("a", service.MaxString/2) + ")": service.OutputLimit,
	} {
		c, err := s.Resolve(model.NewAction(action))
		if err != nil || !s.Perform(c, 0).Reply || s.Perform(c, 1).Limit != want {
			t.Errorf("%.20s does not meet the limit %v the second time: %v", action, want, err)
		}
	}
}

func FuzzAction(f *testing.F) {
	seeds := []string{
		"smnnc.x:succ()", "smbr:b.set:true", "aux:1.i/c", "Console.println(a)",
		`x.+f:str="a"`, "incr x.f 2", "x.f==y", "first s c",
	}
	for _, action := range seeds {
		f.Add(action)
	}
	f.Fuzz(func(t *testing.T, action string) {
		service.Resembles(action)
		given, err := service.ParseSetting(action)
		if err == nil && setting(t, given.String()).String() != given.String() {
			t.Errorf("the setting %q does not read back", action)
		}
		s := service.NewState(setting(t, `s="ab"`))
		perform(s, "x=new", 0)
		if got := perform(s, action, 1); strings.Contains(got, "forese") && !strings.Contains(action, "forese") {
			t.Errorf("%q: %s", action, got)
		}
	})
}

func Example() {
	state := service.NewState()
	call, err := state.Resolve(model.NewAction("smnnc:x.succ"))
	if err == nil {
		state.Perform(call, 0)
		fmt.Println(state.Now().Value(service.Place{Name: "smnnc:x", Machine: true}))
	}
	// Output: 1
}

// So many changes fill pages of the log, and so many strings spill.
func TestALongPast(t *testing.T) {
	s := service.NewState(setting(t, "n=0"))
	s.Record()
	run := func(from, to int64) {
		for n := from; n < to; n++ {
			perform(s, "str n s", 2*n)
			perform(s, "incr n", 2*n+1)
		}
	}
	run(0, 9000)
	for _, n := range []int64{8000, 4097, 4096, 2048, 7} {
		s.Rewind(2 * n)
		run(n, 9000)
		for at := int64(1); at <= 9000; at += 31 {
			if got, want := dump(s.At(2*at)), fmt.Sprintf(`n=%d s="%d"`, at, at-1); got != want {
				t.Fatalf("after rewinding to %d, %s should be %s", n, got, want)
			}
		}
	}
}

// FuzzCondition holds a condition and its opposite to never being true together.
func FuzzCondition(f *testing.F) {
	seeds := []string{
		"n == 3", "list.next == null", `s == "a"`, "n <= smnnc:a", "n = 3",
		"list.next.next.value > 99999999999999999999", "",
	}
	for _, seed := range seeds {
		f.Add(seed)
	}
	state := service.NewState()
	for i, action := range []string{"n=3", "list=new", "list.+next", "list.+value:int", `s="a"`, "smnnc:a.succ"} {
		call, _ := state.Resolve(model.NewAction(action))
		state.Perform(call, int64(i))
	}
	f.Fuzz(func(t *testing.T, text string) {
		v := state.Now()
		c, err := v.Condition(text)
		if err != nil {
			return
		}
		again, err := v.Condition(c.String())
		if err != nil || v.Holds(again) != v.Holds(c) {
			t.Fatalf("%q is written as %q, which is another: %v", text, c, err)
		}
		if left, right, ok := strings.Cut(c.String(), " == "); ok && !strings.Contains(left, `"`) {
			opposite, err := v.Condition(left + " != " + right)
			if err != nil || v.Holds(opposite) && v.Holds(c) {
				t.Fatalf("%q holds with its opposite: %v", text, err)
			}
		}
	})
}
