//go:build unix

package main

import (
	"fmt"
	"html"
	"image/color"
	"strings"
	"testing"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

// TestPicture keeps the README's picture true to the real screen.
func TestPicture(t *testing.T) {
	term := openTerminal(t, 80, 24, "krdbg --sample chained-jumps").shows("as PGA").press("fft", "step 3 ", "3 of 4", "c:t", "3 of 3", "2 b [ask] true  false  random ◀")
	term.mu.Lock()
	defer term.mu.Unlock()
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-14 -12 %d %d" width="%[1]d" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16" text-anchor="middle">
<rect x="-14" y="-12" width="%[1]d" height="%[2]d" rx="8" fill="%s"/>
`, 80*cellWidth+28, 24*cellHeight+24, paper)
	for y := range 24 {
		for x := range 80 {
			drawCell(&svg, x*cellWidth, y*cellHeight, term.emulator.CellAt(x, y))
		}
		svg.WriteString("\n")
	}
	golden(t, "../../docs/screen.svg", svg.String()+"</svg>\n")
}

const (
	cellWidth, cellHeight = 10, 20
	paper, faint          = "#16181d", "#858b98"
)

var palette = map[color.Color]string{
	nil: "#e3e5ea", ansi.BrightBlue: "#6ca8ff", ansi.Green: "#5fd07a", ansi.BrightRed: "#ff7272", ansi.BrightMagenta: "#e58cff",
}

// strokes draws the frames as lines, which join up in any font. They start at the cell's top left.
var strokes = map[string]string{
	"─": "m0 10h10", "━": "m0 10h10m0-1h-10m0 2h10", "│": "m5 0v20", "┃": "m4.5 0v20m1 0v-20", "├": "m5 0v20m0-10h5", "└": "m5 0v10h5",
	"╭": "m5 20v-5q0-5 5-5", "╮": "m5 20v-5q0-5-5-5", "╰": "m5 0v5q0 5 5 5", "╯": "m5 0v5q0 5-5 5",
}

func drawCell(svg *strings.Builder, x, y int, cell *uv.Cell) {
	ink, attributes := palette[cell.Style.Fg], ""
	if cell.Style.Attrs&uv.AttrFaint != 0 {
		ink = faint
	}
	if cell.Style.Attrs&uv.AttrReverse != 0 {
		fmt.Fprintf(svg, `<rect x="%d" y="%d" width="%d.5" height="%d" fill="%s"/>`, x, y, cellWidth, cellHeight, ink)
		ink = paper
	}
	if cell.Style.Attrs&uv.AttrBold != 0 {
		attributes = ` font-weight="bold"`
	}
	if cell.Style.Underline != uv.UnderlineNone {
		fmt.Fprintf(svg, `<path d="M%d %dh10" stroke="%s"/>`, x, y+cellHeight-2, ink)
	}
	if path, ok := strokes[cell.Content]; ok {
		fmt.Fprintf(svg, `<path d="M%d %d%s" fill="none" stroke="%s"/>`, x, y, path, ink)
	} else if strings.TrimSpace(cell.Content) != "" {
		fmt.Fprintf(svg, `<text x="%d" y="%d" fill="%s"%s>%s</text>`, x+cellWidth/2, y+15, ink, attributes, html.EscapeString(cell.Content))
	}
}
