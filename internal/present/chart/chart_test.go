package chart

import (
	"math"
	"strings"
	"testing"

	"github.com/dslconform/dslconform/internal/files/language"
)

func lineOf(label string, ys ...float64) Line {
	line := Line{Label: language.Verbatim(label)}
	for x, y := range ys {
		line.Add(float64(x), y)
	}
	return line
}

func TestPointsThatAreNotFiniteAreLeftOut(t *testing.T) {
	line := lineOf("A", 1, math.Inf(-1), math.NaN(), 2)
	if len(line.Points) != 2 || line.Points[1].X != 3 {
		t.Errorf("got %v", line.Points)
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		low, high float64
		want      string
	}{
		{0, 7136, "0 1000 2000 3000 4000 5000 6000 7000"},
		{0.5, 5, "1 2 3 4 5"},
		{0, 1, "0 0.2 0.4 0.6 0.8 1"},
		{-101, -38, "-100 -90 -80 -70 -60 -50 -40"},
		{0, 308, "0 50 100 150 200 250 300"},
	} {
		var labels []string
		for _, tick := range roundTicks(c.low, c.high) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%v to %v: got %s, want %s", c.low, c.high, got, c.want)
		}
	}
}

func TestHiddenLinesAreNamed(t *testing.T) {
	a := lineOf("A", 100, 80, 60, 40, 20)
	rings := lineOf("R", 100, 80, 60, 40, 20)
	rings.Marker = Ring
	for _, c := range []struct {
		lines []Line
		want  string
	}{
		{[]Line{a, lineOf("B", 90, 70, 50, 30, 10)}, ""},
		{[]Line{a, lineOf("B", 20, 40, 60, 80, 100)}, ""},
		{[]Line{a, rings}, ""},
		{[]Line{a, lineOf("B", 100, 80, 60.1, 40, 20)}, "The curves for A and B overlap."},
		{[]Line{a, lineOf("B", 0, 80, 60, 40, 0)}, "The curves for A and B overlap from 1 to 3 km."},
		{[]Line{lineOf("A", 5), lineOf("B", 5), lineOf("C", 5)}, "The curves for A, B and C overlap."},
	} {
		if got := (Chart{Lines: c.lines}).Overlaps("km").String(); got != c.want {
			t.Errorf("%v: got %q, want %q", c.lines, got, c.want)
		}
	}
}

func TestTheDrawingScalesAndHasEveryLabel(t *testing.T) {
	crosses := lineOf("crosses", make([]float64, 10_000)...)
	crosses.Marker = Cross
	c := Chart{
		Title:  language.Verbatim(`A "caption".`),
		XLabel: language.Verbatim("along"),
		YLabel: language.Verbatim("up"),
		Lines:  []Line{lineOf("one point", 3), lineOf("flat", 0, 0), crosses},
	}
	svg, err := c.SVG(language.Language{})
	if err != nil {
		t.Fatal(err)
	}
	if !strings.HasPrefix(string(svg), `<svg role="img" aria-label="A &#34;caption&#34;." viewBox=`) {
		t.Errorf("it starts %.100s", svg)
	}
	for _, label := range []string{"along", "up", "one point", "flat", "crosses"} {
		if !strings.Contains(string(svg), ">"+label+"<") {
			t.Errorf("no label %q", label)
		}
	}
	if paths := strings.Count(string(svg), "<path"); paths < 200 || paths > 300 {
		t.Errorf("%d paths: want two for each of about 100 crosses", paths)
	}
}
