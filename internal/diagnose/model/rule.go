package model

// Shape is an integration rule, apart from its step.
type Shape int

// The shapes. The filter brings both integrands to zero at f_sym, so how a rule ends hardly matters.
const (
	Trapezoid Shape = iota
	Left
	Midpoint
	Simpson
	Right
	SimpsonFromTheEnd
)

// Shapes lists the shapes, the most usual first.
var Shapes = []Shape{Trapezoid, Left, Midpoint, Simpson, Right, SimpsonFromTheEnd}

// weights are in steps: of the first point, and of the odd and the even points after it.
var weights = [...]struct{ first, odd, even float64 }{
	Trapezoid:         {0.5, 1, 1},
	Left:              {1, 1, 1},
	Midpoint:          {1, 1, 1},
	Simpson:           {1.0 / 3, 4.0 / 3, 2.0 / 3},
	Right:             {0, 1, 1},
	SimpsonFromTheEnd: {0.5, 2.0 / 3, 4.0 / 3},
}

// Rule is a way of taking ISDN's integrals.
type Rule struct {
	Shape  Shape
	StepHz float64
}

// point gives point k's distance from the lower limit, and the width that it stands for.
func (r Rule) point(k int) (offsetHz, widthHz float64) {
	steps, weight := float64(k), weights[r.Shape].even
	if r.Shape == Midpoint {
		steps += 0.5
	}
	switch {
	case k == 0:
		weight = weights[r.Shape].first
	case k == 1 && r.Shape == SimpsonFromTheEnd:
		weight = 0.5 + 1.0/3 // one trapezoid comes first
	case k%2 == 1:
		weight = weights[r.Shape].odd
	}
	return steps * r.StepHz, weight * r.StepHz
}
