package canvas

import (
	"slices"
	"strings"
)

// Colours is how many a terminal has, and may use.
type Colours int

// The numbers that matter.
const (
	NoColours  Colours = 0
	Colours8   Colours = 8
	Colours16  Colours = 16
	Colours256 Colours = 256
)

// ColoursOf asks only the environment, since a terminal may take seconds to answer, or never do so.
func ColoursOf(env func(string) string) Colours {
	name := env("TERM")
	isAny := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
	}
	switch {
	case env("NO_COLOR") != "", env("CLICOLOR") == "0":
		return NoColours
	case name == "dumb", IsVT(name), strings.HasSuffix(name, "-m"), isAny("-mono"):
		return NoColours
	case isAny("256", "-direct", "alacritty", "foot", "ghostty", "kitty", "wezterm"):
		return Colours256
	case isAny("-8color"):
		return Colours8
	case env("COLORTERM") == "truecolor", env("COLORTERM") == "24bit", env("WT_SESSION") != "":
		return Colours256
	case name == "", isAny("16color", "88color", "rxvt-unicode"): // Windows' console has no name
		return Colours16
	}
	return Colours8
}

// IsVT reports whether a TERM names one of DEC's terminals, which have neither colour nor our symbols.
func IsVT(name string) bool { return strings.HasPrefix(name, "vt") && !strings.HasPrefix(name, "vte") }
