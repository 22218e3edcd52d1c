package service

// A Usage is what an action does with names, as far as its text shows.
type Usage struct {
	Needs, Gives []Name
	OnlyTests    bool // it changes nothing, so only its reply can matter
	Replaces     Name // the focus or machine that gets a value whatever it held, if there is one
	AlwaysTrue   bool // it cannot reply false, since it assigns a literal or a focus to a focus
}

// UsageOf returns the usage of an action by its name, if a service knows it.
func UsageOf(action string) (Usage, bool) {
	r, _ := parse(action)
	switch {
	case r == nil:
		return Usage{}, false
	case r.machine != nil:
		return r.machineUsage(), true
	default:
		return r.molecularUsage(), true
	}
}

func (r *request) machineUsage() Usage {
	m := r.machine
	u := Usage{OnlyTests: r.effect == tests && !m.output}
	if !m.hasState() {
		return u
	}

	// An input needs no value, since it asks if it has none.
	name := Name{Text: r.copyName, Of: OfMachine}
	u.add(name, r.effect == gives || m.output || m.isInput())
	if r.method == "set" || m.isBit() && ignoresBit(r.method) {
		u.Replaces = name
	}
	return u
}

func (r *request) molecularUsage() Usage {
	to, from := r.written[target].path, r.written[source].path
	toFocus := len(to) == 1
	u := Usage{
		OnlyTests:  r.effect == tests,
		AlwaysTrue: r.effect == assigns && toFocus && len(from) <= 1,
	}

	// Only the last name of the target can be given: a focus by getting a value, and a field by being added.
	givesLast := r.effect == adds
	if toFocus {
		givesLast = r.effect != changes && r.effect != tests
	}
	u.addPath(to, givesLast)
	u.addPath(from, false)

	readsItself := len(from) > 0 && from[0] == to[0]
	if (r.effect == assigns || r.effect == gives) && toFocus && !readsItself {
		u.Replaces = Name{Text: to[0], Of: OfFocus}
	}
	return u
}

// addPath adds the names of a path to u.Needs. If givesLast is set, the last name goes to u.Gives instead.
func (u *Usage) addPath(path []string, givesLast bool) {
	for i, text := range path {
		name := Name{Text: text, Of: OfField}
		if i == 0 {
			name.Of = OfFocus
		}
		u.add(name, givesLast && i == len(path)-1)
	}
}

func (u *Usage) add(name Name, isGiven bool) {
	if isGiven {
		u.Gives = append(u.Gives, name)
	} else {
		u.Needs = append(u.Needs, name)
	}
}
