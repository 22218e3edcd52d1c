package canvas

import (
	"slices"
	"strings"
)

// Colours is how many colours a terminal has, and may use.
type Colours int

// The numbers that matter.
const (
	NoColours  Colours = 0
	Colours8   Colours = 8
	Colours16  Colours = 16
	Colours256 Colours = 256
)

// ColoursOf returns how many colours to use. It asks only the environment, since a terminal may take seconds to answer,
// or never do so.
func ColoursOf(env func(string) string) Colours {
	term := env("TERM")
	switch {
	case env("NO_COLOR") != "", env("CLICOLOR") == "0", isMonochrome(term):
		return NoColours
	case containsAny(term, "256", "-direct", "alacritty", "foot", "ghostty", "kitty", "wezterm"):
		return Colours256
	case strings.Contains(term, "-8color"):
		return Colours8
	case env("COLORTERM") == "truecolor", env("COLORTERM") == "24bit", env("WT_SESSION") != "":
		return Colours256
	case term == "", containsAny(term, "16color", "88color", "rxvt-unicode"): // Windows' console has no name
		return Colours16
	}
	return Colours8
}

func isMonochrome(term string) bool {
	return term == "dumb" || IsVT(term) || strings.HasSuffix(term, "-m") || strings.Contains(term, "-mono")
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

// IsVT reports whether a TERM names one of DEC's terminals, which have neither colour nor our symbols.
func IsVT(term string) bool {
	return strings.HasPrefix(term, "vt") && !strings.HasPrefix(term, "vte")
}
