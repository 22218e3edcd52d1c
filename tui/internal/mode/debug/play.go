package debug

import (
	"time"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"krdbg/tui/internal/keys"
	"krdbg/tui/internal/mode"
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

// changeSpeed takes the key for faster or slower.
func (p *player) changeSpeed(msg tea.KeyMsg, step mode.Then) mode.Request {
	if key.Matches(msg, keys.Faster) {
		p.speed = min(p.speed+1, len(speeds)-1)
	} else {
		p.speed = max(p.speed-1, 0)
	}
	if !p.playing {
		return mode.Say("Speed: " + speeds[p.speed].name + ". p plays.")
	}
	return p.schedule(step)
}

// schedule calls step after each delay, for as long as the player plays.
func (p *player) schedule(step mode.Then) mode.Request {
	if p.round++; !p.playing {
		return nil
	}
	round := p.round
	return mode.Later{Delay: speeds[p.speed].delay, Then: func() mode.Request {
		if round != p.round || !p.playing {
			return nil
		}
		return mode.All{step(), p.schedule(step)}
	}}
}

func (p *player) hints() []keys.Hint {
	return []keys.Hint{keys.HintFor("pause", keys.Play), keys.HintFor(speeds[p.speed].name, keys.Faster, keys.Slower), keys.HintReply}
}
