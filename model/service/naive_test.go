package service_test

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"krdbg/model/internal/modeltest"
	"krdbg/model/service"
)

// A world is a naive reference. It keeps values as they print, under names such as "x" and "@1.f".
type world struct {
	held  map[string]string
	stack []string
	atoms int
}

func typeOf(v string) string {
	switch {
	case v == "true" || v == "false":
		return "bool"
	case v[0] == '"':
		return "str"
	case v[0] <= '9':
		return "int"
	}
	return ""
}

// place returns the name under which a path's value is kept, and whether that may be stored to.
func (w *world) place(path string) (string, bool) {
	i := strings.LastIndexByte(path, '.')
	if i < 0 {
		return path, true
	}
	owner, ok := w.value(path[:i])
	if !ok || owner[0] != '@' {
		return "", false
	}
	return owner + path[i:], w.held[owner+path[i:]] != ""
}

func (w *world) value(v string) (string, bool) {
	if !strings.ContainsAny(v[:1], "xy") {
		return v, true
	}
	name, ok := w.place(v)
	if w.held[name] == "" {
		return "null", ok
	}
	return w.held[name], ok
}

func (w *world) store(e, v string) bool {
	name, ok := w.place(e)
	if !ok || name[0] == '@' && typeOf(w.held[name]) != typeOf(v) {
		return false
	}
	if v == "new" {
		w.atoms++
		v = fmt.Sprint("@", w.atoms)
	}
	w.held[name] = v
	return true
}

func (w *world) add(e, kind, v string) bool {
	name, there := w.place(e)
	if name == "" || there || typeOf(v) != kind {
		return false
	}
	w.held[name] = v
	return w.store(e, v)
}

func (w *world) push(entry string) bool {
	w.stack = append(w.stack, entry)
	return true
}

// forms gives each action's meaning. a is what e holds and b what v does, and both paths are whole.
var forms = map[string]func(w *world, e, a, b string) bool{
	"E=new":      func(w *world, e, _, _ string) bool { return w.store(e, "new") },
	"E=V":        func(w *world, e, _, b string) bool { return w.store(e, b) },
	"E.+f=new":   func(w *world, e, _, _ string) bool { return w.add(e+".f", "", "new") },
	"E.+f":       func(w *world, e, _, _ string) bool { return w.add(e+".f", "", "null") },
	"E.+g:int":   func(w *world, e, _, _ string) bool { return w.add(e+".g", "int", "0") },
	"E.+g:str=V": func(w *world, e, _, b string) bool { return w.add(e+".g", "str", b) },
	"E/f":        func(w *world, _, a, _ string) bool { return w.held[a+".f"] != "" },
	"E.-g": func(w *world, _, a, _ string) bool {
		defer delete(w.held, a+".g")
		return w.held[a+".g"] != ""
	},
	"E==V":  func(_ *world, _, a, b string) bool { return a == b },
	"E?":    func(_ *world, _, a, _ string) bool { return a[0] == '@' },
	"E?str": func(_ *world, _, a, _ string) bool { return typeOf(a) == "str" },
	"incr E V": func(w *world, e, a, b string) bool {
		return typeOf(a)+typeOf(b) == "intint" && w.store(e, strconv.Itoa(atoi(a)+atoi(b)))
	},
	"decr E":     func(w *world, e, a, _ string) bool { return atoi(a) > 0 && w.store(e, strconv.Itoa(atoi(a)-1)) },
	"first V E":  func(w *world, e, _, b string) bool { return b[0] == '"' && b != `""` && w.store(e, b[:2]+`"`) },
	"delfirst E": func(w *world, e, a, _ string) bool { return a[0] == '"' && a != `""` && w.store(e, `"`+a[2:]) },
	"append E V": func(w *world, e, a, b string) bool {
		return typeOf(a)+typeOf(b) == "strstr" && w.store(e, a[:len(a)-1]+b[1:])
	},
	"str V E":       func(w *world, e, _, b string) bool { return typeOf(b) == "int" && w.store(e, `"`+b+`"`) },
	"smnns.push:1":  func(w *world, _, _, _ string) bool { return w.push("1") },
	"smnns.push:2":  func(w *world, _, _, _ string) bool { return w.push("2") },
	"smnns.topEq:1": func(w *world, _, _, _ string) bool { return len(w.stack) > 0 && w.stack[len(w.stack)-1] == "1" },
	"smnns.pop": func(w *world, _, _, _ string) bool {
		defer func() { w.stack = w.stack[:max(len(w.stack)-1, 0)] }()
		return len(w.stack) > 0
	},
}

func atoi(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

// step performs a random action in the reference, and returns it with its reply.
func (w *world) step(t *rapid.T) (string, bool) {
	paths := strings.Fields("x x x y y x.f x.g y.f y.g x.f.f")
	values := slices.Concat(paths, []string{"2", `"ab"`, `"c"`, "true", "null"})
	choices := append([]string{"E=new", "E=V", "E=V"}, slices.Sorted(maps.Keys(forms))...)
	form := rapid.SampledFrom(choices).Draw(t, "form")
	e := rapid.SampledFrom(paths).Draw(t, "e")
	v := rapid.SampledFrom(values).Draw(t, "v")

	a, wholeE := w.value(e)
	b, wholeV := w.value(v)
	whole := (wholeE || strings.HasPrefix(form, "smnns")) && (wholeV || !strings.Contains(form, "V"))
	action := strings.NewReplacer("Eq", "Eq", "E", e, "V", v).Replace(form)
	return action, whole && forms[form](w, e, a, b)
}

func (w *world) check(t *rapid.T, v service.View) {
	for name, want := range w.held {
		p := service.Place{Name: name}
		if atom, field, ok := strings.Cut(name, "."); ok {
			p = service.Place{Name: field, Atom: int64(atoi(atom[1:]))}
		}
		if got := v.Value(p).String(); got != want {
			t.Fatalf("%s is %s, want %s", name, got, want)
		}
	}
	if got := v.Entries(service.Place{Name: "smnns", Machine: true}, 0, ","); got != strings.Join(w.stack, ",") {
		t.Fatalf("the stack is %s, want %s", got, w.stack)
	}
}

func TestServicesAgreeWithANaiveReferenceAtEveryStep(t *testing.T) {
	modeltest.Check(t, func(t *rapid.T) {
		s := service.NewState()
		s.Record()
		worlds := []world{{held: map[string]string{}}}
		dumps := []string{""}
		for range 40 {
			if rapid.IntRange(0, 14).Draw(t, "rewind") == 14 {
				step := rapid.IntRange(0, len(worlds)-1).Draw(t, "to")
				s.Rewind(int64(step))
				worlds = worlds[:step+1]
				dumps = dumps[:step+1]
			}
			last := worlds[len(worlds)-1]
			w := world{held: maps.Clone(last.held), stack: slices.Clone(last.stack), atoms: last.atoms}
			action, want := w.step(t)
			if got := perform(s, action, int64(len(worlds)-1)); !strings.HasPrefix(got, fmt.Sprint(want)) {
				t.Fatalf("%s in %v gives %s, want %t", action, last, got, want)
			}
			worlds = append(worlds, w)
			dumps = append(dumps, dump(s.Now()))
		}
		for step, w := range worlds {
			w.check(t, s.At(int64(step)))
			if dump(s.At(int64(step))) != dumps[step] {
				t.Fatalf("step %d was %s, and is %s", step, dumps[step], dump(s.At(int64(step))))
			}
		}
	})
}
