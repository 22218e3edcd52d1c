package player

import (
	"maps"
	"slices"
	"strings"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
)

// progress returns that of the lesson which is being played.
func (p *Player) progress() *progress.Progress { return p.progressIn(p.lesson) }

func (p *Player) progressIn(l *lesson.Lesson) *progress.Progress {
	if p.progresses[l.Title] == nil {
		p.progresses[l.Title] = p.store.Of(l.Title)
	}
	return p.progresses[l.Title]
}

// save saves some progress in the background. The first time that this fails, it says so.
func (p *Player) save(of *progress.Progress) mode.Request {
	return mode.Await(func() mode.Then {
		err := of.Save()
		if err == nil {
			return nil
		}
		return func() mode.Request {
			if p.hasWarned {
				return nil
			}
			p.hasWarned = true
			return mode.Complain("Your progress cannot be saved: " + document.Explain(err) +
				" The lesson goes on, and what you write is printed when you quit.")
		}
	})
}

// tellFound says what is worth knowing about a text that was looked for in the student's progress.
func tellFound(found progress.Found, isFound bool) mode.Request {
	var news []string
	if isFound && found.IsAdopted {
		news = append(news, "The lesson has changed since you wrote this.")
	}
	if found.Other != "" {
		news = append(news, "Another text of yours for this task is in "+found.Other+".")
	}
	if news == nil {
		return nil
	}
	return mode.Say(strings.Join(news, " "))
}

// Unsaved returns what the student has written, and is not on disk.
func (p *Player) Unsaved() []document.Unsaved {
	var all []document.Unsaved
	for _, title := range slices.Sorted(maps.Keys(p.progresses)) {
		for _, text := range p.progresses[title].Unsaved() {
			if unsaved := (document.Unsaved{Content: text}); !slices.Contains(all, unsaved) {
				all = append(all, unsaved)
			}
		}
	}
	return all
}

// Farewell saves for the last time, and returns what to print once the screen is gone.
func (p *Player) Farewell() string {
	p.endAttempt()
	p.stopWatching()
	for _, each := range p.progresses {
		_ = each.Save() // what has not been saved is printed
	}
	var farewell strings.Builder
	for _, unsaved := range p.Unsaved() {
		farewell.WriteString("// You wrote this for a task, and it is not saved.\n")
		farewell.WriteString(desk.Printable(unsaved.Content))
	}
	return farewell.String()
}
