package word

import (
	"maps"
	"math"
	"slices"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/diagnose/lists"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// Plot is a formula as it was measured, and the method's.
type Plot struct {
	Caption, XLabel, YLabel language.Text
	X, Yours, Method        []float64
}

// sweep is a way of drawing a clause: one input varies, and the others are usual.
type sweep struct {
	clause, op, input       string
	caption, xLabel, yLabel language.Format
	from, to, inputPerX     float64
	show                    func(float64) float64
}

var usualInputs = protocol.Values{
	"f_hz": 276e3, "symbol_rate_hz": reference.ISDNSymbolRateHz, "psd_w_per_hz": 1e-7, "npsl_db": 50.0, "fpsl_db": 51.5,
	"victim_ohm": 100.0, "disturber_ohm": 110.0, "attenuation_db_per_km": 13.5, "length_m": 1500.0,
}

func asItIs(value float64) float64 { return value }

var sweeps = []sweep{
	{
		clause: "1.2", op: protocol.OpFilter, input: "f_hz", from: 0, to: 480, inputPerX: 1000, show: asItIs,
		caption: "Your filter and the method's, with an f_sym of 320 kHz.", xLabel: "frequency, kHz", yLabel: "gain",
	},
	{
		clause: "2.1", op: protocol.OpNEXT, input: "f_hz", from: 10, to: 1100, inputPerX: 1000, show: reference.ToDBm,
		caption: "Your NEXT and the method's, from -40 dBm/Hz with an NPSL of 50 dB.",
		xLabel:  "frequency, kHz", yLabel: "NEXT, dBm/Hz",
	},
	{
		clause: "2.2", op: protocol.OpFEXT, input: "f_hz", from: 10, to: 1100, inputPerX: 1000, show: reference.ToDBm,
		caption: "Your FEXT and the method's, from -40 dBm/Hz on 1.5 km of 13.5 dB/km.",
		xLabel:  "frequency, kHz", yLabel: "FEXT, dBm/Hz",
	},
	{
		clause: "2.2", op: protocol.OpFEXT, input: "length_m", from: 0.05, to: 6, inputPerX: 1000, show: reference.ToDBm,
		caption: "Your FEXT and the method's, from -40 dBm/Hz at 276 kHz and 13.5 dB/km.",
		xLabel:  "length, km", yLabel: "FEXT, dBm/Hz",
	},
	{
		clause: "4.3", op: protocol.OpTruncate, input: "capacity_bits", from: 0, to: 18, inputPerX: 1, show: asItIs,
		caption: "Your tone's bits and the method's.", xLabel: "bits before truncation", yLabel: "bits after truncation",
	},
	{
		clause: "5.1", op: protocol.OpLineGain, input: "length_m", from: 0, to: 12, inputPerX: 1000, show: reference.ToDB,
		caption: "Your line's gain and the method's, at 13.5 dB/km.", xLabel: "length, km", yLabel: "power gain, dB",
	},
}

// PlotOf draws a cause where the eye can see what it does. It is nil if it cannot.
func PlotOf(cause mistake.Cause) *Plot {
	const visibleShare = 0.015 // of the plot's height
	var best *Plot
	widest := visibleShare
	for _, s := range lists.Keep(sweeps, func(s sweep) bool { return s.clause == cause.Clause() }) {
		plot := s.draw(mistake.Making(cause.Only(model.Place{})))
		height := slices.Max(plot.Method) - slices.Min(plot.Method)
		for i, yours := range plot.Yours {
			if gap := math.Abs(yours-plot.Method[i]) / height; gap > widest && !math.IsInf(gap, 0) {
				best, widest = plot, gap
			}
		}
	}
	return best
}

func (s sweep) draw(h mistake.Hypothesis) *Plot {
	const points = 240
	op, _ := protocol.Lookup(s.op)
	in := maps.Clone(usualInputs)
	plot := &Plot{Caption: language.Sprintf(s.caption), XLabel: language.Sprintf(s.xLabel), YLabel: language.Sprintf(s.yLabel)}
	for i := range points + 1 {
		x := s.from + (s.to-s.from)*float64(i)/points
		in[s.input] = x * s.inputPerX
		q, _ := op.Question(in) // every input is there
		calculation, _ := model.Prepare(q)
		plot.X = append(plot.X, x)
		plot.Yours = append(plot.Yours, s.show(calculation.Result(model.Run{Change: h.Change})))
		plot.Method = append(plot.Method, s.show(calculation.Result(model.Run{})))
	}
	return plot
}
