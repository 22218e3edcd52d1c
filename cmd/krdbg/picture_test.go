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

// TestPictures keeps the README's pictures true to the real screen.
func TestPictures(t *testing.T) {
	picture(t, "screen", openTerminal(t, 80, 24, "krdbg --sample chained-jumps").shows("as PGA").
		press("fftV", "step 3 ", "3 of 4", "┗━", "2 b [ask] true  false  random ◀", "t/f reply"))
	picture(t, "list", openTerminal(t, 160, 45, "krdbg --sample list").shows("0 of 14 states").
		press("ic", "S: terminated").
		press(strings.Repeat("h", 11), "step 41 ", "(@2 value=2)", "[decr n]", "|118,X|", "→/← step"))
}

// svgStart takes the width, the height and the colour of the paper.
const svgStart = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-14 -12 %d %d" width="%[1]d" ` +
	`font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="16" text-anchor="middle">
<rect x="-14" y="-12" width="%[1]d" height="%[2]d" rx="8" fill="%s"/>
`

func picture(t *testing.T, name string, term *terminal) {
	t.Helper()
	term.mu.Lock()
	defer term.mu.Unlock()
	var svg strings.Builder
	width, height := term.emulator.Width(), term.emulator.Height()
	fmt.Fprintf(&svg, svgStart, width*cellWidth+28, height*cellHeight+24, paper)
	for y := range height {
		for x, run := 0, 0; x < width; x += run {
			cell := term.emulator.CellAt(x, y)
			for run = 1; cell.Content == "─" && x+run < width && term.emulator.CellAt(x+run, y).Equal(cell); {
				run++
			}
			drawCell(&svg, x*cellWidth, y*cellHeight, cell, run)
		}
		svg.WriteString("\n")
	}
	golden(t, "../../docs/"+name+".svg", svg.String()+"</svg>\n")
}

const (
	cellWidth, cellHeight = 10, 20
	paper, faint          = "#16181d", "#858b98"
)

var palette = map[color.Color]string{
	nil:                    "#e3e5ea",
	ansi.IndexedColor(33):  "#6ca8ff",
	ansi.IndexedColor(244): faint,
	ansi.IndexedColor(242): "#6b717d",
	ansi.Green:             "#5fd07a",
	ansi.BrightRed:         "#ff7272",
	ansi.BrightMagenta:     "#e58cff",
}

// strokes draws the frames as lines, which join up in any font. They start at the cell's top left.
var strokes = map[string]string{
	"─": "m0 10h10",
	"━": "m0 10h10m0-1h-10m0 2h10",
	"│": "m5 0v20",
	"┃": "m4.5 0v20m1 0v-20",
	"├": "m5 0v20m0-10h5",
	"└": "m5 0v10h5",
	"┴": "m0 10h10m-5 0v-10",
	"┻": "m0 10h10m0-1h-10m0 2h10m-5-1v-10",
	"┏": "m4.5 20v-11h5.5m0 2h-4.5v9",
	"┗": "m4.5 0v11h5.5m0-2h-4.5v-9",
	"┛": "m5.5 0v11h-5.5m0-2h4.5v-9",
	"╭": "m5 20v-5q0-5 5-5",
	"╮": "m5 20v-5q0-5-5-5",
	"╰": "m5 0v5q0 5 5 5",
	"╯": "m5 0v5q0 5-5 5",
}

// drawCell draws a cell, or a run of level lines.
func drawCell(svg *strings.Builder, x, y int, cell *uv.Cell, run int) {
	ink, attributes := palette[cell.Style.Fg], ""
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
		path += strings.Repeat("h10", run-1)
		fmt.Fprintf(svg, `<path d="M%d %d%s" fill="none" stroke="%s"/>`, x, y, path, ink)
	} else if strings.TrimSpace(cell.Content) != "" {
		fmt.Fprintf(svg, `<text x="%d" y="%d" fill="%s"%s>%s</text>`,
			x+cellWidth/2, y+15, ink, attributes, html.EscapeString(cell.Content))
	}
}
