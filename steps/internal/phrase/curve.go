package phrase

import (
	"slices"
	"strings"
)

// CurveForm is a way to give a cable or a spectrum.
type CurveForm int

// The forms, with the slots of each.
const (
	Nothing CurveForm = iota
	Stored            // name
	Flat              // level
	Drawn             // corners
	Table             // file, and perhaps column and lowering
)

type curveTemplate struct {
	form CurveForm
	*template
}

var curveForms = []curveTemplate{
	{Stored, newTemplate(`as "{name}"`, "「{name}」")},
	{Flat, newTemplate("a flat {level}", "全帯域で{level}")},
	{Drawn, newTemplate("a curve through {corners}", "{corners}を結ぶ折れ線")},
	{Nothing, newTemplate("nothing", "ゼロ")},
	{Table, newTemplate(`as in the table "{file}"`, "表「{file}」の値")},
	{Table, newTemplate(`as in the column "{column}" of the table "{file}"`, "表「{file}」の列「{column}」の値")},
	{Table, newTemplate(`as in the table "{file}", lowered by {lowering}`, "表「{file}」の値より{lowering}低い値")},
	{Table, newTemplate(
		`as in the column "{column}" of the table "{file}", lowered by {lowering}`,
		"表「{file}」の列「{column}」の値より{lowering}低い値")},
}

var cornerForm = newTemplate("{level} at tone {tone}", "サブキャリア{tone}の{level}")

// Curve is what a curve's slot holds.
type Curve struct {
	Form    CurveForm
	Parts   Parts
	Corners []Parts // of a drawn curve: each has a level and a tone
}

// ReadCurve reads the English text of a curve's slot.
func ReadCurve(text string) (Curve, bool) {
	form, parts, ok := matchCurve(text, English)
	curve := Curve{Form: form.form, Parts: parts}
	if ok && curve.Form == Drawn {
		curve.Corners, ok = matchCorners(parts["corners"], English)
	}
	return curve, ok
}

// CurveForms lists the ways to give a curve.
func CurveForms(language Language) []string {
	var forms []string
	for _, form := range curveForms {
		forms = append(forms, form.labelled(language))
	}
	return forms
}

// TableNamed is the English for a curve that a file holds.
func TableNamed(file string) string {
	return firstTemplateOf(Table).fill(Parts{"file": file}, English)
}

// StoredNamed is the English for a built-in curve.
func StoredNamed(name string) string {
	return firstTemplateOf(Stored).fill(Parts{"name": name}, English)
}

func firstTemplateOf(form CurveForm) curveTemplate {
	return curveForms[slices.IndexFunc(curveForms, func(t curveTemplate) bool { return t.form == form })]
}

func matchCurve(text string, language Language) (curveTemplate, Parts, bool) {
	for _, form := range curveForms {
		if parts, ok := form.match(text, language); ok {
			return form, parts, true
		}
	}
	return curveTemplate{}, nil, false
}

func matchCorners(text string, language Language) ([]Parts, bool) {
	var corners []Parts
	for corner := range strings.SplitSeq(text, ",") {
		parts, ok := cornerForm.match(strings.TrimSpace(corner), language)
		if !ok {
			return nil, false
		}
		corners = append(corners, parts)
	}
	return corners, true
}

func translateCurve(text string, from, to Language) (string, bool) {
	form, parts, ok := matchCurve(text, from)
	if ok {
		parts, ok = parts.translate(from, to)
	}
	if !ok {
		return text, false
	}
	return form.fill(parts, to), true
}

func translateCorners(text string, from, to Language) (string, bool) {
	corners, ok := matchCorners(text, from)
	if !ok {
		return text, false
	}
	var translated []string
	for _, parts := range corners {
		parts, _ = parts.translate(from, to) // a figure and a tone, which matched
		translated = append(translated, cornerForm.fill(parts, to))
	}
	return strings.Join(translated, Wording{", ", "、"}[to]), true
}
