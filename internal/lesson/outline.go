package lesson

// An outline is a lesson's blocks, sorted into scenes and beats. No flag or program in it has been read.
type outline struct {
	title  string
	scenes []sceneDraft
}

type sceneDraft struct {
	title string
	line  int
	beats []draft
}

// A draft is a paragraph, with what stands before it and the hints after it.
type draft struct {
	line     int
	caption  Caption
	hints    []Hint
	comments []block
	programs [][]block // in groups, with nothing between the blocks of one
}

const startWithTitle = "Start the file with a line such as # Loops"

// An outliner makes an outline, a block at a time.
type outliner struct {
	outline
	problems *problems
	next     draft     // what has come since the last paragraph
	previous blockKind // of the block before

	// isDamaged is whether the Markdown has a problem. That may have swallowed what then seems to be missing.
	isDamaged bool
}

func outlineOf(blocks []block, found *problems) outline {
	o := outliner{problems: found, previous: otherBlock, isDamaged: len(*found) > 0}
	for _, b := range blocks {
		o.add(b)
		o.previous = b.kind
	}
	o.endScene()

	switch {
	case len(*found) > 0: // which may be why something is missing
	case o.title == "":
		found.add(1, "the lesson has no title", startWithTitle)
	case len(o.scenes) == 0:
		found.add(1, "the lesson has no beat", "Add a scene, as ## and a title, with a paragraph below it")
	}
	return o.outline
}

func (o *outliner) add(b block) {
	switch b.kind {
	case titleBlock:
		o.addTitle(b)
	case sceneBlock:
		if o.title == "" && len(o.scenes) == 0 {
			o.problems.add(1, "the lesson has no title before its first scene", startWithTitle)
			o.isDamaged = true
		}
		o.endScene()
		o.scenes = append(o.scenes, sceneDraft{title: b.text, line: b.line})
	case programBlock:
		if o.previous != programBlock {
			o.next.programs = append(o.next.programs, nil)
		}
		group := &o.next.programs[len(o.next.programs)-1]
		*group = append(*group, b)
	case flagsBlock:
		o.next.comments = append(o.next.comments, b)
	case paragraphBlock:
		o.addBeat(b)
	case sequelBlock:
		o.addSequel(b)
	case hintBlock:
		o.addHint(b)
	case otherBlock:
	}
}

func (o *outliner) addTitle(b block) {
	if o.title != "" {
		o.problems.add(b.line, "the lesson has a title already", "Write ## before the title of a scene")
		return
	}
	o.title = b.text
}

// addBeat ends a draft with its paragraph. Before the first ## it is in a scene that has the lesson's own title.
func (o *outliner) addBeat(b block) {
	if len(o.scenes) == 0 {
		o.scenes = append(o.scenes, sceneDraft{title: o.title, line: b.line})
	}
	o.next.line = b.line
	o.next.caption = b.caption
	scene := &o.scenes[len(o.scenes)-1]
	scene.beats = append(scene.beats, o.next)
	o.next = draft{}
}

// lastBeat returns the last draft of the present scene, or nil.
func (o *outliner) lastBeat() *draft {
	if len(o.scenes) == 0 {
		return nil
	}
	beats := o.scenes[len(o.scenes)-1].beats
	if len(beats) == 0 {
		return nil
	}
	return &beats[len(beats)-1]
}

// addSequel adds a list, a table or code to the paragraph before it. With no such paragraph it is a beat by itself,
// unless it is code: that is more likely a program.
func (o *outliner) addSequel(b block) {
	last := o.lastBeat()
	isCode := len(b.caption) == 0 || b.caption[0].IsVerbatim && b.caption[0].Marker == ""
	switch {
	case last != nil && last.hints == nil && o.next.comments == nil && o.next.programs == nil:
		last.caption = append(last.caption, b.caption...)
	case isCode:
		const mend = "If it is a program, fence it with ```kr. Otherwise put it after a paragraph"
		o.problems.add(b.line, "this block of code belongs to no paragraph", mend)
	default:
		o.addBeat(b)
	}
}

func (o *outliner) addHint(b block) {
	last := o.lastBeat()
	if last == nil {
		o.problems.add(b.line, "this quotation is a hint, but no beat stands before it", "Put it after a paragraph")
		return
	}
	last.hints = append(last.hints, Hint{Line: b.line, Caption: b.caption})
}

// endScene refuses what has no paragraph after it, since that would never be shown.
func (o *outliner) endScene() {
	const mend = "Put a paragraph after it"
	left := o.next
	o.next = draft{}
	switch {
	case o.isDamaged:
	case left.comments != nil:
		o.problems.add(left.comments[0].line, "this comment has no beat after it in its scene", mend)
	case left.programs != nil:
		o.problems.add(left.programs[0][0].line-1, "this program has no beat after it in its scene", mend)
	case len(o.scenes) > 0 && o.lastBeat() == nil:
		o.problems.add(o.scenes[len(o.scenes)-1].line, "this scene has no beat", mend)
	}
}
