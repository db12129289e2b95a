package lab

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/portable"
	"antwave/core/internal/wording"
)

// The figure's measures, in pixels.
const (
	letter                = 7.2 // the width of a wide one
	lineHeight            = 17
	axisLeft, marginRight = 62, 16
)

// A line has a colour, from Okabe and Ito's, and a mark, so that it can be told apart in grey too.
var (
	colours = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#777777"}
	marks   = []string{"m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-3.5-3.5h7v7h-7z", "m0-5l5 5l-5 5l-5-5z", "m0-5l4.5 8h-9z"}
)

// upperLimit marks a point whose score is 0, which a log scale cannot show.
const upperLimit = "m-4 0h8l-4 7z"

type curve struct {
	name   string
	points []point // from left to right
}

type point struct {
	at float64
	*Spread
}

// curves gathers the cells that have a score into a line for each value of the other axis.
func (s *Study) curves() (curves []curve) {
	across := s.across()
	for _, summary := range s.Summaries() {
		var words []string
		for i, axis := range s.Axes {
			if i != across {
				words = append(words, strings.TrimPrefix(axis.Key+" "+summary.Values[i], "algo "))
			}
		}
		name := strings.Join(words, ", ")
		index := slices.IndexFunc(curves, func(c curve) bool { return c.name == name })
		if index < 0 {
			index, curves = len(curves), append(curves, curve{name: name})
		}
		if at, _ := strconv.ParseFloat(summary.Values[across], 64); summary.Spread != nil {
			curves[index].points = append(curves[index].points, point{at, summary.Spread})
		}
	}
	for _, c := range curves {
		slices.SortFunc(c.points, func(a, b point) int { return cmp.Compare(a.at, b.at) })
	}
	return curves
}

// drawing is an SVG picture in the making. Its classes let a page give it the colours of its theme.
type drawing struct {
	strings.Builder
	width, top, bottom float64
	from, to           float64 // along the foot
	low, high          float64 // up the side
}

// WriteFigure draws the mean score on a log scale, with its 95% intervals, as SVG of so many pixels across.
func (s *Study) WriteFigure(w io.Writer, width int) error {
	if err := s.CheckFigure(); err != nil {
		return err
	}
	axis, curves, d := s.Axes[s.across()], s.curves(), &drawing{width: float64(width)}
	d.top = d.key(curves)
	d.bottom = d.top + math.Round(min(360, float64(0.62*d.width)))
	d.scale(axis, curves)
	d.rule()
	label, score := setting.Find(axis.Key).Label, s.Problem().Measure.Label
	score = strings.ToUpper(score[:1]) + score[1:]
	d.text((axisLeft+d.width-marginRight)/2, d.bottom+2*lineHeight+2, `text-anchor="middle"`, label)
	d.text(-(d.top+d.bottom)/2, 13, `text-anchor="middle" transform="rotate(-90)"`, score)
	notes := "Bars are 95% intervals."
	for i, c := range curves {
		if d.plot(c, i); slices.ContainsFunc(c.points, func(p point) bool { return p.Mean == 0 }) {
			notes = "Bars are 95% intervals. A hollow triangle is the upper limit of a score of 0."
		}
	}
	if !s.complete() {
		notes = "Some runs have not finished. " + notes
	}
	about := slices.Concat([]string{networkName(s.cells[0].settings), wording.Plural(s.Seeds, "seed")}, s.Shared())
	height := d.paragraph(d.bottom+3*lineHeight+6, notes+" "+strings.Trim(strings.Join(about, ", "), ", "))
	_, err := fmt.Fprintf(w, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%.0f" viewBox="0 0 %[1]d %.0[2]f" font-family="sans-serif" font-size="12" fill="#222">
<title>%s against %s</title><rect class="paper" width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, width, height, score, label, d)
	return err
}

// scale fits the axis's values along the foot, and the points up the side, which spans at least a power of ten.
func (d *drawing) scale(axis Axis, curves []curve) {
	d.from, d.to = math.Inf(1), math.Inf(-1)
	for _, value := range axis.Values {
		at, _ := strconv.ParseFloat(value, 64)
		d.from, d.to = min(d.from, at), max(d.to, at)
	}
	spare := cmp.Or(d.to-d.from, d.to, 1) / 20
	d.from, d.to = d.from-spare, d.to+spare
	low, high := math.Inf(1), 0.0
	for _, c := range curves {
		for _, p := range c.points {
			low, high = min(low, cmp.Or(p.Mean, p.Interval[1])/1.5), max(high, p.Interval[1])
		}
	}
	if high == 0 {
		low, high = 1, 10
	}
	d.low = power(int(math.Floor(log10(low))))
	d.high = max(10*d.low, 1.2*high)
}

func log10(value float64) float64 { return portable.Log(value) / math.Ln10 }

func power(exponent int) float64 {
	value, _ := strconv.ParseFloat("1e"+strconv.Itoa(exponent), 64)
	return value
}

func (d *drawing) x(at float64) float64 {
	return axisLeft + (d.width-axisLeft-marginRight)*(at-d.from)/(d.to-d.from)
}

func (d *drawing) y(score float64) float64 {
	return d.bottom - (d.bottom-d.top)*log10(max(score, d.low)/d.low)/log10(d.high/d.low)
}

// rule draws both scales.
func (d *drawing) rule() {
	var faint, firm strings.Builder
	for exponent := int(math.Round(log10(d.low))); power(exponent) <= d.high; exponent++ {
		y := d.y(power(exponent))
		fmt.Fprintf(&firm, "M%d %.1fH%.0f", axisLeft, y, d.width-marginRight)
		d.text(axisLeft-5, y+4, `text-anchor="end"`, number(power(exponent)))
		for digit := 2.0; digit < 10 && digit*power(exponent) <= d.high; digit++ {
			fmt.Fprintf(&faint, "M%d %.1fH%.0f", axisLeft, d.y(digit*power(exponent)), d.width-marginRight)
		}
	}
	least := (d.to - d.from) * 45 / (d.width - axisLeft)
	step := power(int(math.Floor(log10(least))))
	for _, factor := range []float64{2, 2.5, 2} {
		if step < least {
			step *= factor
		}
	}
	for tick := math.Ceil(d.from / step); tick*step <= d.to; tick++ {
		fmt.Fprintf(&firm, "M%.1f %.0fv4", d.x(float64(tick*step)), d.bottom)
		d.text(d.x(float64(tick*step)), d.bottom+lineHeight, `text-anchor="middle"`, wording.Significant(math.Abs(tick*step), 10))
	}
	fmt.Fprintf(d, `<g class="rules" stroke="#bbb"><path d="%s" opacity="0.3"/><path d="%s"/></g>`+"\n", &faint, &firm)
}

// plot draws one line. A mark names the median run of its point.
func (d *drawing) plot(c curve, index int) {
	var line, bars, dots strings.Builder
	pen := "M"
	for _, p := range c.points {
		x, mark, fill := d.x(p.at), marks[index%len(marks)], ""
		words := fmt.Sprintf("%s at %s: %s (%s to %s)", c.name, number(p.at),
			wording.Significant(p.Mean, 3), wording.Significant(p.Interval[0], 3), wording.Significant(p.Interval[1], 3))
		if p.Mean == 0 {
			pen, mark, fill = "M", upperLimit, ` fill-opacity="0"`
		} else {
			fmt.Fprintf(&line, "%s%.1f %.1f", pen, x, d.y(p.Mean))
			fmt.Fprintf(&bars, "M%.1f %.1fh8m-4 0V%.1fm-4 0h8", x-4, d.y(p.Interval[0]), d.y(p.Interval[1]))
			pen = "L"
		}
		fmt.Fprintf(&dots, `<path data-run="%d" d="M%.1f %.1f%s"%s><title>%s</title></path>`,
			p.Tallies[len(p.Tallies)/2].First, x, d.y(cmp.Or(p.Mean, p.Interval[1])), mark, fill, escape(strings.TrimPrefix(words, " ")))
	}
	fmt.Fprintf(d, `<g class="curve" stroke="%s" fill="%[1]s"><path d="%s" fill="none" stroke-width="2"/><path d="%s"/>%s</g>`+"\n",
		colours[index%len(colours)], &line, &bars, &dots)
}

// key names the lines above the plot, and returns the height that it took.
func (d *drawing) key(curves []curve) float64 {
	x, y := float64(axisLeft), 12.0
	for i, c := range curves {
		if c.name == "" {
			return y
		}
		room := 36 + float64(letter*float64(len(c.name)))
		if x+room > d.width && i > 0 {
			x, y = axisLeft, y+lineHeight
		}
		fmt.Fprintf(d, `<path class="curve" d="M%.0f %.0fh20m-10 0%s" stroke="%s" fill="%[4]s"/>`, x, y, marks[i%len(marks)], colours[i%len(colours)])
		d.text(x+25, y+4, "", c.name)
		x += room
	}
	return y + lineHeight
}

// paragraph wraps words below the plot, and returns the height of the whole picture.
func (d *drawing) paragraph(y float64, text string) float64 {
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && 0.85*letter*float64(len(line)+len(word)) > d.width {
			d.text(4, y, `font-size="11"`, line)
			line, y = "", y+lineHeight-2
		}
		line += word + " "
	}
	d.text(4, y, `font-size="11"`, line)
	return y + 8
}

func (d *drawing) text(x, y float64, attributes, words string) {
	fmt.Fprintf(d, `<text x="%.1f" y="%.1f" %s>%s</text>`+"\n", x, y, attributes, escape(words))
}

// escape keeps a network's name as text. XML has no way to write a control character.
func escape(text string) string {
	return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}
