package picker

import (
	"krdbg/samples"
	"krdbg/tui/internal/mode"
)

// Show offers the course, a new program, a file and the samples.
func Show(stage *mode.Stage) mode.Request {
	s := newScreen(stage, "Open")
	if stage.Doc != nil {
		s.leave = mode.ShowProgram{}
	}

	// These come first, to be in sight, but the choice starts on a sample: the open one, or else the first.
	browseHere := func() mode.Request { return browse(stage, ".") }
	s.items = []item{
		{name: "the course", description: "lessons that teach the paper", open: mode.Just(mode.ShowCourse{})},
		{name: "new program", description: "write one from scratch", open: mode.Just(mode.OpenText(""))},
		{name: "open a file", description: "browse, or type a path", open: browseHere},
	}
	chosen := len(s.items)
	for _, sample := range samples.All() {
		if stage.Doc != nil && stage.Doc.Sample() == sample.Name {
			chosen = len(s.items)
		}
		s.items = append(s.items, sampleItem(sample))
	}

	s.refilter()
	s.choose(chosen)
	return mode.All{mode.Switch{To: s}, s.makePreview()}
}

func sampleItem(sample samples.Sample) item {
	return item{
		group:       sample.Group,
		name:        sample.Name,
		description: sample.Description,
		read:        func() string { return sample.Content },
		open:        mode.Just(mode.OpenSample(sample)),
	}
}
