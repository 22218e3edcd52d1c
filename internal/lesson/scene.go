package lesson

import (
	"slices"
	"strings"

	"krdbg/internal/moment"
	"krdbg/model/grade"
)

// A sceneReader holds what lasts from one beat of a scene to the next.
type sceneReader struct {
	*reader
	inForce flagList
	texts   []programText
	key     string   // of the subject, even if that is refused
	subject *Subject // nil if there are no texts, or if they are refused
	visits  visits
	goal    *grade.Question
	before  *Task // of the beat before, or nil
}

func (r *reader) readScene(d sceneDraft) Scene {
	s := sceneReader{reader: r, visits: newVisits()}
	scene := Scene{Title: d.title}
	for i, own := range d.beats {
		var next *draft
		if i+1 < len(d.beats) {
			next = &d.beats[i+1]
		}
		scene.Beats = append(scene.Beats, s.readBeat(own, next))
	}
	finishTasks(&scene)
	return scene
}

// readBeat makes a beat of a draft. The next draft, which may be nil, has the answer to its task.
func (s *sceneReader) readBeat(d draft, next *draft) Beat {
	known := len(s.problems)
	b := Beat{Line: d.line, FlagsLine: d.line, Caption: d.caption, Hints: d.hints}
	var given flagList
	for _, comment := range d.comments {
		b.FlagsLine = comment.line
		given = append(given, flagsOf(comment, &s.problems)...)
	}
	s.inForce = s.inForce.with(given)
	b.inForce = s.inForce
	b.NewReplies = given.settings().replies

	if s.before != nil && s.before.IsSpecification {
		b.Specification = s.before.Model.Content
	}
	s.takeTexts(d, given)
	s.takeSubject(b.FlagsLine)
	b.Subject = s.subject
	if s.texts == nil {
		s.refuseFlagsOfNothing(given)
	}

	s.setMoment(&b, given)
	b.Task = s.readTask(given.about(ofTask), next)
	s.before = b.Task
	b.IsFaulty = len(s.problems) > known || s.texts != nil && s.subject == nil
	return b
}

// takeTexts lets the programs that stand before a beat take the place of the scene's.
func (s *sceneReader) takeTexts(d draft, given flagList) {
	var groups [][]programText
	for _, blocks := range d.programs {
		var group []programText
		for _, b := range blocks {
			group = append(group, textOfBlock(b))
		}
		groups = append(groups, group)
	}
	if group := s.textsOfFlags(given); group != nil {
		groups = append(groups, group)
	}
	groups = s.withoutModel(groups)
	if len(groups) == 0 {
		return
	}

	if len(groups) > 1 {
		const cause = "this program is never shown, since another takes its place before the next beat"
		const mend = "Put a paragraph after it or, to compare two blocks, nothing between them"
		s.problems.add(groups[0][0].line, cause, mend)
	}
	s.texts = groups[len(groups)-1]
	isBlank := len(s.texts) == 1 && strings.TrimSpace(s.texts[0].text.Content) == ""
	if isBlank && len(given.named("--write")) > 0 { // the student starts from nothing
		s.texts = nil
	}
}

func (s *sceneReader) textsOfFlags(given flagList) []programText {
	var texts []programText
	for _, f := range given.about(ofText) {
		t, err := textOfFlag(f)
		if err != nil {
			s.problems.addError(f.line, err)
			t = programText{line: f.line, isMissing: true}
		}
		texts = append(texts, t)
	}
	return texts
}

// withoutModel takes the model answer of the task before out of some groups of texts, if it is not the program to show:
// if it is a specification, or if others follow it.
func (s *sceneReader) withoutModel(groups [][]programText) [][]programText {
	if s.before == nil || s.before.Kind != Write {
		return groups
	}
	if s.before.IsSpecification || len(groups) > 1 && len(groups[0]) == 1 {
		groups[0] = groups[0][1:]
	}
	return slices.DeleteFunc(groups, func(group []programText) bool { return len(group) == 0 })
}

// takeSubject reads the programs, unless they and their start are those of the beat before.
func (s *sceneReader) takeSubject(flagsLine int) {
	key := subjectKey(s.texts, s.inForce)
	if key == s.key {
		return
	}
	s.key = key
	s.subject = nil
	s.visits = newVisits()
	s.goal = nil
	isMissing := func(t programText) bool { return t.isMissing }
	if s.texts != nil && !slices.ContainsFunc(s.texts, isMissing) {
		s.subject = s.readSubject(s.texts, s.inForce, flagsLine)
	}
	if s.subject != nil {
		s.subject.key = key
	}
}

// refuseFlagsOfNothing adds a problem for a moment in a scene that has no program yet.
func (s *sceneReader) refuseFlagsOfNothing(given flagList) {
	if len(given.named("--write")) > 0 {
		return
	}
	if given.settings().moment.NeedsProgram() {
		const mend = "Put a ```kr block before it, or give --sample NAME"
		s.problems.add(given.about(ofMoment)[0].line, "--at and --show need a program, and the scene has none", mend)
	}
}

// setMoment gives a beat the moment that the flags in force name.
func (s *sceneReader) setMoment(b *Beat, given flagList) {
	now := s.inForce.settings()
	b.Show = now.moment.Show
	b.Hide = now.moment.Hide
	b.Run = moment.Run{
		Replies:  now.replies.Script,
		Toggles:  now.replies.Toggles(),
		Schedule: now.replies.Schedule,
		Seed:     now.replies.Seed,
		At:       now.moment.At,
	}
	b.Goal = s.goal

	// After --derive the answer is krdbg's own derivation, unless the beat says what to show or sets another task.
	answersDerivation := s.goal != nil && s.before != nil && s.before.Kind == Derive
	if answersDerivation && len(given.named("--show")) == 0 && len(given.about(ofTask)) == 0 {
		b.Show = moment.Panes{moment.Derivation}
	}
	showsDerivation := slices.Contains(b.Show, moment.Derivation)
	if answersDerivation && showsDerivation && len(given.named("--at")) == 0 {
		b.Run.At = moment.At{Kind: moment.End}
	}

	b.earlier = s.visits.last
	if !showsDerivation { // there --at counts no steps of the run
		b.earlier = s.visits.add(b.Run, s.inForce.about(ofRun).key())
	}
}
