package command

import (
	"fmt"
	"io"

	"krdbg/cmd/krdbg/internal/output"
	"krdbg/internal/lesson"
	"krdbg/internal/words"
	"krdbg/tui"
)

// A checkedLesson is what --check says of one file.
type checkedLesson struct {
	File     string           `json:"file"`
	OK       bool             `json:"ok"`
	Scenes   int              `json:"scenes"`
	Beats    int              `json:"beats"`
	Tasks    int              `json:"tasks"`
	Problems []lesson.Problem `json:"problems"`
}

// A listedLesson is what --list says of one.
type listedLesson struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	Tasks int    `json:"tasks"`
	Done  int    `json:"done"`
}

// printsJSON reports whether the report is for a program to read, and not for someone at a terminal.
func (c *lessonCommand) printsJSON() bool {
	if c.isGiven("json") {
		return c.asJSON
	}
	return !output.IsTerminal()
}

func (c *lessonCommand) check(lessons []*lesson.Lesson) error {
	var files []checkedLesson
	var verdict error
	for _, l := range lessons {
		for _, warning := range l.Warnings {
			warning.Message = "warning: " + warning.Message
			fmt.Fprintln(c.console().Err, warning.In(l.Text.Name))
		}
		checked := c.checkOne(l)
		files = append(files, checked)
		if !checked.OK {
			verdict = errNo
		}
	}

	if !c.printsJSON() {
		for _, checked := range files {
			checked.writeProblems(c.stdout())
			fmt.Fprintln(c.stdout(), checked.summary())
		}
		return verdict
	}
	if !c.asJSON { // a log shows these, as it does a compiler's
		for _, checked := range files {
			checked.writeProblems(c.console().Err)
		}
	}
	output.StreamJSON(c.stdout(), func(o *output.Object) { _ = output.WriteValue(o.Key("files"), files) })
	return verdict
}

func (c *lessonCommand) checkOne(l *lesson.Lesson) checkedLesson {
	checked := checkedLesson{File: l.Text.Name, Scenes: len(l.Scenes), Problems: []lesson.Problem{}}
	checked.Problems = append(checked.Problems, tui.CheckLesson(c.cmd.Context(), l)...)
	checked.OK = len(checked.Problems) == 0
	for at := range l.Places() {
		checked.Beats++
		if l.Beat(at).Task != nil {
			checked.Tasks++
		}
	}
	return checked
}

func (c checkedLesson) writeProblems(w io.Writer) {
	for _, problem := range c.Problems {
		fmt.Fprintln(w, problem.In(c.File))
	}
}

func (c checkedLesson) summary() string {
	file := words.Printable(c.File)
	if !c.OK {
		return file + ": " + words.Count(len(c.Problems), "problem")
	}
	counts := []string{words.Count(c.Scenes, "scene"), words.Count(c.Beats, "beat"), words.Count(c.Tasks, "task")}
	return file + ": ok, with " + words.And(counts)
}

func (c *lessonCommand) list(lessons []*lesson.Lesson) error {
	var listed []listedLesson
	var rows [][]string
	for _, l := range lessons {
		if err := l.Err(); err != nil {
			return err
		}
		tasks, done := c.store.Of(l.Title).Count(l)
		listed = append(listed, listedLesson{Name: l.Name, Title: l.Title, Tasks: tasks, Done: done})
		rows = append(rows, []string{l.Name, fmt.Sprintf("%d of %d done", done, tasks), l.Title})
	}

	if c.printsJSON() {
		output.StreamJSON(c.stdout(), func(o *output.Object) { _ = output.WriteValue(o.Key("lessons"), listed) })
		return nil
	}
	table := output.Table{Gap: 2}
	table.Write(c.stdout(), rows)
	return nil
}
