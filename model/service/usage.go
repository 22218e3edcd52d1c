package service

import "strings"

// A Usage is what an action does with names, as far as its text shows.
type Usage struct {
	Needs, Gives []Name
	OnlyTests    bool // it changes nothing, so only its reply can matter
	Replaces     Name // the focus or machine that gets a value whatever it held, if there is one
	AlwaysTrue   bool // it assigns to a focus what is sure to be there
}

// UsageOf returns the usage of an action by its name, if a service knows it.
func UsageOf(action string) (Usage, bool) {
	r, _ := parse(action)
	if r == nil {
		return Usage{}, false
	}
	u := Usage{OnlyTests: r.form == tests && !r.isOutput(), AlwaysTrue: r.form == assigns && len(r.written[0].path) == 1 && len(r.written[1].path) <= 1}
	note := func(n Name, given bool) {
		if given {
			u.Gives = append(u.Gives, n)
		} else {
			u.Needs = append(u.Needs, n)
		}
	}
	if m := r.machine; m != nil && m.holds != Absent {
		note(Name{r.copy, OfMachine}, r.form == gives || m.output || m.name == "in") // one that is not given asks
	}
	for i, o := range r.written {
		for k, name := range o.path {
			if target := i == 0 && k == len(o.path)-1; k == 0 {
				note(Name{name, OfFocus}, target && r.form != changes && r.form != tests)
			} else {
				note(Name{name, OfField}, target && r.form == adds)
			}
		}
	}
	u.Replaces = r.replaced()
	return u, true
}

func (r *request) replaced() Name {
	if r.machine != nil {
		if r.method == "set" || r.machine.isRegister() && !strings.ContainsAny(bitMethod(r.method), "ic") {
			return Name{r.copy, OfMachine}
		}
		return Name{}
	}
	target, source := r.written[0].path, r.written[1].path
	readsItself := len(source) > 0 && len(target) > 0 && source[0] == target[0]
	if (r.form == assigns || r.form == gives) && len(target) == 1 && !readsItself {
		return Name{target[0], OfFocus}
	}
	return Name{}
}
