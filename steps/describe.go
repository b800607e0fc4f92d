package steps

import (
	"fmt"
	"math"
	"strings"

	"github.com/dslconform/dslconform/golden"
	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/reference"
)

// String gives the inputs with their units, and then the error or, for each
// wrong output, what was wanted, what came and the difference.
func (c Check) String() string { return c.Message().String() }

// Message is [Check.String] in each language of the dslconform command.
func (c Check) Message() language.Text {
	op, _ := protocol.Lookup(c.Want.Op)
	lines := []language.Text{labelled("inputs", language.Verbatim(inputLines(op, c.Want.In)))}
	if c.Err != nil {
		return language.Join(append(lines, labelled("error", language.OfError(c.Err))), "\n")
	}
	for _, field := range op.Out {
		if c.Want.AcceptsField(field.Name, c.Got) {
			continue
		}
		want, got := c.Want.Out[field.Name], c.Got[field.Name]
		lines = append(lines,
			labelled("wanted", wantedText(field, want, c.Want.Accept[field.Name])),
			labelled("got", language.Layout("%s = %s", field.Name, withDifference(field, want, got))))
		if note := c.doubt(field); !note.IsZero() {
			lines = append(lines, labelled("note", note))
		}
	}
	return language.Join(lines, "\n")
}

// calculated writes the When step of a check that has an answer, and that answer.
func (c Check) calculated() string {
	op, _ := protocol.Lookup(c.Want.Op)
	var outputs []string
	for _, field := range op.Out {
		outputs = append(outputs, field.Name+" = "+field.Format(c.Got[field.Name]))
	}
	return c.When + ": " + strings.Join(outputs, ", ")
}

const labelColumns = 8

// labelled puts a label before a text, and indents the text's further lines to match.
func labelled(label language.Format, body language.Text) language.Text {
	pad := func(word string) string { return word + strings.Repeat(" ", max(labelColumns-text.Width(word), 1)) }
	indent := func(lines string) string { return strings.ReplaceAll(lines, "\n", "\n"+pad("")) }
	return language.Layout("%s%s", language.Sprintf(label).Map(pad), body.Map(indent))
}

// doubt says so if the reference does not agree with a scenario's figure.
func (c Check) doubt(field protocol.Field) language.Text {
	if c.Reference == nil {
		return language.Text{}
	}
	right := withRange(field, c.Reference.Out[field.Name], c.Reference.Accept[field.Name])
	referencePasses := c.Want.AcceptsField(field.Name, c.Reference.Out)
	answerIsRight := c.Reference.AcceptsField(field.Name, c.Got)
	switch {
	case answerIsRight && referencePasses:
		return language.Sprintf("this answer is right, and the scenario allows less than the method does. The method allows %s", right)
	case answerIsRight:
		return language.Sprintf("this answer is right, and the scenario's figure is wrong. The method gives %s", right)
	case !referencePasses:
		return language.Sprintf("both this answer and the scenario's figure are wrong. The method gives %s", right)
	}
	return language.Text{}
}

func inputLines(op protocol.Operation, in protocol.Values) string {
	const columns = 100 - labelColumns
	var lines []string
	for _, field := range op.In {
		input := field.Name + " = " + field.Format(in[field.Name]) + ","
		if last := len(lines) - 1; last >= 0 && len(lines[last]+" "+input) <= columns {
			lines[last] += " " + input
		} else {
			lines = append(lines, input)
		}
	}
	return strings.TrimSuffix(strings.Join(lines, "\n"), ",")
}

func wantedText(field protocol.Field, want any, accept golden.Interval) language.Text {
	switch {
	case accept.High == noLimit:
		return language.Sprintf("%s of at least %s", field.Name, field.Format(want))
	case accept.Low != -noLimit:
		return language.Layout("%s = %s", field.Name, withRange(field, want, accept))
	case accept.High >= want.(float64):
		return language.Sprintf("%s of at most %s", field.Name, field.Format(want))
	}
	return language.Sprintf("%s of less than %s", field.Name, field.Format(want))
}

func withRange(field protocol.Field, value any, accept golden.Interval) language.Text {
	switch {
	case accept.Low == accept.High:
		return language.Verbatim(field.Format(value))
	case accept.EndsOnly:
		return language.Sprintf("%s (%.9g or %.9g)", field.Format(value), accept.Low, accept.High)
	}
	return language.Sprintf("%s (from %.9g to %.9g)", field.Format(value), accept.Low, accept.High)
}

// withDifference writes an answer, and how far it is from the wanted one.
func withDifference(field protocol.Field, wanted, answered any) language.Text {
	want, numeric := wanted.(float64)
	got, _ := answered.(float64)
	if !numeric || got == want {
		return language.Verbatim(field.Format(answered))
	}
	amount := difference(field, want, got)
	written := language.Sprintf("%s, which is %s high", field.Format(answered), amount)
	if got < want {
		written = language.Sprintf("%s, which is %s low", field.Format(answered), amount)
	}
	if field.Unit == "bit/s" {
		oneBitBPS, _ := reference.AnnexARate(1)
		return language.Sprintf("%s (%.4g bits a symbol)", written, math.Abs(got-want)/oneBitBPS)
	}
	return written
}

// difference is in the unit that best explains it: that of two powers is in dB.
func difference(field protocol.Field, want, got float64) string {
	amount, unit := math.Abs(got-want), field.Unit
	hasRatio := want > 0 && got > 0
	ratioDB := math.Abs(reference.ToDB(got) - reference.ToDB(want))
	isAmplitude := field.Name == "gain"
	isPower := field.Name == "power_gain" || unit == "W/Hz"
	switch {
	case hasRatio && isAmplitude:
		amount, unit = 2*ratioDB, "dB"
	case hasRatio && isPower:
		amount, unit = ratioDB, "dB"
	case unit == "bit/s":
		return fmt.Sprintf("%.7g bit/s", amount)
	case unit == "dBm/Hz":
		unit = "dB"
	case unit == "bits" && amount == 1:
		unit = "bit"
	}
	return strings.TrimSpace(fmt.Sprintf("%.4g %s", amount, unit))
}
