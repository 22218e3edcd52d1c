package tui

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"krdbg/debugger"
	"krdbg/model"
)

var speeds = []struct {
	name  string
	delay time.Duration
}{
	{"2 s a step", 2 * time.Second},
	{"1 step/s", time.Second},
	{"2 steps/s", time.Second / 2},
	{"4 steps/s", time.Second / 4},
	{"10 steps/s", time.Second / 10},
	{"30 steps/s", time.Second / 30},
}

const usualSpeed = 2

// A player takes steps by itself.
type player struct {
	playing bool
	speed   int // in speeds
	round   int // tells the present timer from those before it
}

func (p *player) faster(by int) { p.speed = min(max(p.speed+by, 0), len(speeds)-1) }

// schedule calls step after each delay, for as long as the player plays.
func (p *player) schedule(step func()) tea.Cmd {
	if p.round++; !p.playing {
		return nil
	}
	round := p.round
	return after(speeds[p.speed].delay, func() tea.Cmd {
		if round != p.round || !p.playing {
			return nil
		}
		step()
		return p.schedule(step)
	})
}

func (d *debugMode) playOrPause() tea.Cmd {
	d.work, d.playing = nil, !d.playing && d.Now().Ending == model.NoEnding
	return d.schedule(d.playStep)
}

func (d *debugMode) changeSpeed(by int) tea.Cmd {
	if d.faster(by); !d.playing {
		d.say("Speed: " + speeds[d.speed].name + ". p plays.")
	}
	return d.schedule(d.playStep)
}

// playStep waits at a test that asks, and while something else has the screen.
func (d *debugMode) playStep() {
	if _, known := d.Planned(); !known || d.mode != mode(d) || d.prompt != nil {
		return
	}
	if d.stop = d.Step(); d.stop == debugger.Arrived && d.AtBreakpoint() {
		d.stop = debugger.Breakpoint
	}
	d.playing = d.stop == debugger.Arrived
	d.follow()
}
