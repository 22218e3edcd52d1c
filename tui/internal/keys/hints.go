package keys

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
)

// A Hint is a key that matters now, in a word or two.
type Hint struct{ Keys, Does string }

// HintFor returns a hint that names each binding by its first key.
func HintFor(does string, bindings ...key.Binding) Hint {
	names := make([]string, len(bindings))
	for i, b := range bindings {
		names[i], _, _ = strings.Cut(b.Help().Key, " ")
	}
	return Hint{Keys: strings.Join(names, "/"), Does: does}
}

// Hints that most modes give.
var (
	HintReply  = Hint{"t/f", "reply"}
	HintStep   = HintFor("step", Step, Back)
	HintHide   = HintFor("hide", Hide)
	HintReveal = HintFor("reveal", Hide)
	HintHelp   = HintFor("help", Help)
	HintQuit   = HintFor("quit", Quit)
)
