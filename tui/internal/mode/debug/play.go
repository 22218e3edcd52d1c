package debug

import (
	"time"

	"krdbg/model/step"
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
	speed   int       // an index in speeds
	timer   int       // the number of the latest timer; none can be stopped, so the earlier ones are ignored
	front   mode.Mode // the mode in front when playing started: the screen itself, or a mode that holds it
}

func (p *player) hints() []keys.Hint {
	return []keys.Hint{
		keys.HintFor("pause", keys.Play),
		keys.HintFor(speeds[p.speed].name, keys.Faster, keys.Slower),
		keys.HintReply,
	}
}

// setPlaying starts or pauses the player, in place of any move. A run that is over cannot be played.
func (s *Screen) setPlaying(playing bool) mode.Request {
	s.move = nil
	s.player.playing = playing && !s.timeline().Now().Over()
	s.player.front = s.stage.Front
	return s.setTimer()
}

// changeSpeed goes to the next of the speeds, or with -1 to the previous one.
func (s *Screen) changeSpeed(by int) mode.Request {
	s.player.speed = clamp(s.player.speed+by, 0, len(speeds)-1)
	if !s.player.playing {
		return mode.Say("Speed: " + speeds[s.player.speed].name + ". p plays.")
	}
	return s.setTimer()
}

// setTimer schedules the next step of the player, and cancels any that was scheduled.
func (s *Screen) setTimer() mode.Request {
	s.player.timer++
	if !s.player.playing {
		return nil
	}
	timer := s.player.timer
	ring := func() mode.Request {
		if timer != s.player.timer || !s.player.playing {
			return nil
		}
		remark := s.play()
		return mode.All{remark, s.setTimer()}
	}
	return mode.Later{Delay: speeds[s.player.speed].delay, Then: ring}
}

// play plays one step. It does nothing while another mode or a prompt is in front.
func (s *Screen) play() mode.Request {
	if s.stage.Front != s.player.front || s.stage.Prompt != nil {
		return nil
	}
	stop, taken := s.kind().playStep()
	if !taken {
		return nil
	}
	s.session().Stop = stop
	s.player.playing = stop == step.Arrived || stop == step.Paused || stop == step.Waiting
	s.panes.follow()
	return s.remarkOn(stop)
}

// stepHeedingBreakpoints takes a step, and counts it as a stop if that comes to a breakpoint.
func (s *Screen) stepHeedingBreakpoints() step.Stop {
	stop := s.session().Step(sliceSteps)
	if stop == step.Arrived && s.run().AtBreakpoint() {
		return step.Breakpoint
	}
	return stop
}
