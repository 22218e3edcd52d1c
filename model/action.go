package model

import (
	"strings"
	"sync"
)

// An Action is an element of the paper's set A, known only by its name.
// Actions with the same name are ==.
type Action struct{ id uint32 }

// actions interns names for the life of the process. A number instead of a
// pointer keeps an instruction to one word that the collector need not scan.
var actions = struct {
	sync.RWMutex
	ids   map[string]uint32
	names []string // by id
}{
	ids:   map[string]uint32{"": 0}, // the zero Action has the empty name
	names: []string{""},
}

// NewAction returns the action with exactly this name.
func NewAction(name string) Action {
	actions.Lock()
	defer actions.Unlock()
	if id, ok := actions.ids[name]; ok {
		return Action{id}
	}

	name = strings.Clone(name) // do not pin the text that it was cut from
	id := uint32(len(actions.names))
	actions.ids[name] = id
	actions.names = append(actions.names, name)
	return Action{id}
}

// String returns the action's name.
func (a Action) String() string {
	actions.RLock()
	defer actions.RUnlock()
	return actions.names[a.id]
}
