package player

import (
	"context"
	"fmt"
	"image"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/tui/internal/beat"
	"krdbg/tui/internal/desk"
	"krdbg/tui/internal/document"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/waiting"
)

// A Player plays one lesson at a time. While it plays none, it hands everything on to the mode in front.
type Player struct {
	stage *mode.Stage
	desk  *desk.Desk

	store      progress.Store
	progresses map[string]*progress.Progress // by title, of each lesson that has been looked at
	hasWarned  bool                          // whether it has said that progress cannot be saved

	lesson   *lesson.Lesson    // or nil
	watcher  *document.Watcher // of its file, or nil
	offered  *lesson.Lesson    // the latest version on disk, if that could be read
	reloaded *lesson.Lesson    // a new version that has been tried, and waits until no question is being asked, or nil

	place lesson.Place
	visit
	band band
}

// A visit is what the player keeps about the present beat. Going to any beat, even the same, starts another.
type visit struct {
	hints   int             // how many have been given
	score   *score          // nil unless the beat has a task
	guesses guesses         // if that is to guess
	attempt attempt         // nil while the beat is being opened, and if it has no task that can be set
	problem *lesson.Problem // or nil

	stopOpening context.CancelFunc // or nil
}

// New returns a player with no lesson.
func New(stage *mode.Stage, d *desk.Desk, store progress.Store) *Player {
	return &Player{stage: stage, desk: d, store: store, progresses: map[string]*progress.Progress{}}
}

// Play starts a lesson that has no problems, where the student last was.
func (p *Player) Play(l *lesson.Lesson) mode.Request {
	p.stop()
	p.lesson = l
	p.stage.InLesson = true

	var place lesson.Place
	if mark, ok := p.progress().Place(); ok {
		place = l.Find(mark)
	}
	return mode.All{p.watchFile(), p.goTo(place)}
}

// stop leaves the lesson, and the mode in front as it is.
func (p *Player) stop() {
	p.endAttempt()
	p.stopWatching()
	p.lesson = nil
	p.offered = nil
	p.reloaded = nil
	p.visit = visit{}
	p.stage.InLesson = false
}

func (p *Player) beat() *lesson.Beat { return p.lesson.Beat(p.place) }

// next gives the next hint of an open task, or else goes on to the next beat.
func (p *Player) next() mode.Request {
	if p.hasHintToGive() {
		p.hints++
		if p.attempt == nil { // it is being opened
			return nil
		}
		if back, ok := p.attempt.resume(); ok {
			return back
		}
		return p.open()
	}

	after := p.lesson.After(p.place)
	if after == p.place {
		return mode.All{p.goTo(after), mode.Say(p.closingWords())}
	}
	return p.goTo(after)
}

func (p *Player) hasHintToGive() bool {
	return p.score != nil && p.problem == nil && p.score.isOpen() && p.hints < len(p.beat().Hints)
}

func (p *Player) closingWords() string {
	said := "The lesson ends here."
	if tasks, done := p.progress().Count(p.lesson); tasks > 0 && !p.store.IsFresh {
		said = fmt.Sprintf("The lesson ends here, with %d of %d tasks done.", done, tasks)
	}
	if _, ok := p.nextLesson(); ok {
		return said + " L enter opens the next."
	}
	return said + " L lists its scenes."
}

// goTo goes to a beat. That shows the answers to its scene's earlier tasks, or what follows from them.
func (p *Player) goTo(place lesson.Place) mode.Request {
	p.endAttempt()
	p.place = place
	p.visit = visit{}
	if task := p.beat().Task; task != nil {
		p.score = &score{player: p, progress: p.progress(), task: task}
	}

	before := p.lesson.Scenes[place.Scene].Beats[:place.Beat]
	for i := range before {
		if task := before[i].Task; task != nil {
			p.progress().Raise(task, progress.Shown)
		}
	}
	p.progress().SetPlace(p.lesson.Bookmark(place))
	return mode.All{p.open(), p.save(p.progress())}
}

// open makes the present beat ready in the background, and then shows it, unless the player has gone on by then.
func (p *Player) open() mode.Request {
	p.endAttempt()
	ctx, stop := context.WithCancel(context.Background())
	p.stopOpening = stop

	l, place := p.lesson, p.place
	task := p.beat().Task
	takesText := task != nil && (task.Kind == lesson.Guess || task.Kind == lesson.Write)
	return waiting.Show(p.stage, takesText, func() mode.Then {
		ready := beat.Prepare(ctx, l, place)
		return func() mode.Request {
			if ctx.Err() != nil {
				return nil
			}
			return p.show(ready)
		}
	})
}

// endAttempt stops what is under way for the present beat.
func (p *Player) endAttempt() {
	if p.stopOpening != nil {
		p.stopOpening()
	}
	if p.attempt != nil {
		p.attempt.end()
	}
	p.attempt = nil
}

func (p *Player) show(ready *beat.Ready) mode.Request {
	p.problem = ready.Problem
	p.stage.Prompt = nil // it was about what is no longer open
	p.stage.CommentHidden = true
	p.desk.SetAside()

	var shown mode.Request
	if ready.Opening != nil {
		shown = p.desk.Open(ready.Opening)
	} else {
		p.desk.Clear()
		p.stage.AnswersHidden = p.beat().Hide
		shown = mode.Switch{To: page{title: p.lesson.Title}}
	}
	begin := func() mode.Request {
		p.attempt = p.newAttempt(ready)
		if p.attempt == nil {
			return nil
		}
		return p.attempt.begin()
	}
	return mode.All{shown, mode.Then(begin)}
}

// Watch looks at what the user has just done, and judges it. The screen has some size.
func (p *Player) Watch(size image.Point) mode.Request {
	switch {
	case p.reloaded != nil && p.stage.Prompt == nil:
		return p.takeReloaded()
	case p.attempt == nil:
		return nil
	}
	var revealed mode.Request
	if p.beat().Hide && !p.stage.AnswersHidden {
		revealed = p.score.giveAway("You have revealed what it hides")
	}
	return mode.All{revealed, p.attempt.watch(p.Room(size))}
}
