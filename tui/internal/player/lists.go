package player

import (
	"fmt"
	"slices"
	"strings"

	"krdbg/internal/lesson"
	"krdbg/internal/progress"
	"krdbg/internal/words"
	"krdbg/model/notation"
	"krdbg/samples"
	"krdbg/tui/internal/canvas"
	"krdbg/tui/internal/mode"
	"krdbg/tui/internal/mode/picker"
)

// ShowCourse lists the lessons of the course. The choice starts on the first that has a task left open.
func (p *Player) ShowCourse() mode.Request {
	list := picker.List{Slogan: "learn the paper by doing, in nine lessons", Title: "The course", Chosen: -1}
	if p.stage.Front != nil {
		list.Leave = mode.Switch{To: p.stage.Front}
	}
	for i, entry := range samples.Course() {
		l, _ := lesson.OfCourse(entry.Name)
		tasks, done := p.progressIn(l).Count(l)
		if list.Chosen < 0 && p.hasOpenTask(l) {
			list.Chosen = i
		}
		list.Rows = append(list.Rows, picker.Row{
			Name:        entry.Name,
			Description: fmt.Sprintf("%-44s %d of %d done", entry.Description, done, tasks),
			Open:        p.opener(l),
		})
	}
	return picker.ShowList(p.stage, list)
}

func (p *Player) hasOpenTask(l *lesson.Lesson) bool {
	for _, task := range l.Tasks() {
		if p.progressIn(l).Status(task) == progress.Open {
			return true
		}
	}
	return false
}

// opener returns what plays a lesson. The user is asked about edits that were made outside any lesson.
func (p *Player) opener(l *lesson.Lesson) mode.Then {
	play := func() mode.Request { return p.Play(l) }
	if p.lesson != nil {
		return play
	}
	return mode.Just(mode.CloseAll{Then: play})
}

// nextLesson returns the lesson of the course that follows the present one, if there is such a one.
func (p *Player) nextLesson() (samples.Lesson, bool) {
	course := samples.Course()
	i := slices.IndexFunc(course, func(entry samples.Lesson) bool { return entry.Name == p.lesson.Name })
	if !p.lesson.InCourse || i+1 == len(course) {
		return samples.Lesson{}, false
	}
	return course[i+1], true
}

// showScenes lists the scenes, and then where else one can go.
func (p *Player) showScenes() mode.Request {
	list := picker.List{
		Slogan: canvas.Clip(p.lesson.Title, longestRow),
		Title:  "Scenes",
		Chosen: p.place.Scene,
		Leave:  mode.Switch{To: p.stage.Front},
	}
	for i, scene := range p.lesson.Scenes {
		goThere := func() mode.Request { return p.goTo(lesson.Place{Scene: i}) }
		list.Rows = append(list.Rows, picker.Row{Name: scene.Title, Description: p.describe(scene), Open: goThere})
	}

	const elsewhere = "Elsewhere"
	if next, ok := p.nextLesson(); ok {
		if p.place == p.lesson.Last() {
			list.Chosen = len(list.Rows)
		}
		playNext := func() mode.Request {
			l, _ := lesson.OfCourse(next.Name)
			return p.Play(l)
		}
		list.Rows = append(list.Rows, picker.Row{
			Group: elsewhere, Name: "the next lesson", Description: next.Name, Open: playNext,
		})
	}
	list.Rows = append(list.Rows,
		picker.Row{Group: elsewhere, Name: "the course", Description: "all its lessons", Open: p.ShowCourse},
		picker.Row{Group: elsewhere, Name: "leave the lesson", Description: "for the samples", Open: p.leave},
	)
	list.Rows = append(list.Rows, p.rowsOfEdits()...)
	return picker.ShowList(p.stage, list)
}

// describe counts a scene's beats, and says how each of its tasks stands.
func (p *Player) describe(scene lesson.Scene) string {
	var statuses []string
	for _, b := range scene.Beats {
		if b.Task == nil {
			continue
		}
		status := p.progress().Status(b.Task)
		if status == progress.Done {
			statuses = append(statuses, "✓ "+status.String())
		} else {
			statuses = append(statuses, status.String())
		}
	}
	return fmt.Sprintf("%-10s%s", words.Count(len(scene.Beats), "beat"), strings.Join(statuses, ", "))
}

// rowsOfEdits offers the edits that were set aside when the lesson went on.
func (p *Player) rowsOfEdits() []picker.Row {
	var rows []picker.Row
	for i, edit := range p.desk.EditsSetAside() {
		rows = append(rows, picker.Row{
			Group:       "Edits that you went on from",
			Name:        fmt.Sprint("edit ", i+1),
			Description: canvas.Clip(codeOf(edit.Content), longestRow),
			Open:        mode.Just(mode.OpenText(edit.Content)),
		})
	}
	return rows
}

// codeOf returns a program on one line, without its comments.
func codeOf(text string) string {
	var code []string
	for line := range strings.Lines(text) {
		code = append(code, strings.Fields(line[:notation.CommentIn(line)])...)
	}
	return strings.Join(code, " ")
}

// leave stops the lesson, and offers something else to open.
func (p *Player) leave() mode.Request {
	p.stop()
	p.desk.SetAside()
	p.desk.Clear()
	p.stage.AnswersHidden = false
	p.stage.CommentHidden = false
	return mode.ShowPicker{}
}
