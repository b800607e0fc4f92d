package model

import (
	"math"

	"github.com/dslconform/dslconform/reference"
)

// Heard is a way of making one crosstalk of NEXT and FEXT.
type Heard int

// The method uses the first four.
const (
	Sum Heard = iota
	Larger
	NEXTAlone
	FEXTAlone
	Smaller
	Mean
	MeanBySymbols
	Neither
	GeometricMean
)

// HeardBy is the method's rule for a receiver.
func HeardBy(receiver reference.Receiver, synchronous bool) Heard {
	switch {
	case !synchronous:
		return Sum
	case receiver == reference.ReceiverAnnexA:
		return Larger
	case receiver == reference.ReceiverAnnexCNEXT:
		return NEXTAlone
	}
	return FEXTAlone
}

// Noise is clauses 2.3, 3.1, 4.1 and 4.5.
type Noise struct {
	Heard Heard

	BackgroundWPerHz    float64
	BackgroundGainPower float64 // of |H|², on the background
	BackgroundIsFloor   bool
	// A sum is (a^p + b^p)^(1/p). One p is for the two crosstalks, the other for the background.
	CrosstalkPower, SumPower float64

	NEXT, FEXT, Crosstalk, Background, Total Site
}

func (n *Noise) total(next, fext, powerGain float64) float64 {
	crosstalk := n.Crosstalk.pass(n.crosstalk(n.NEXT.pass(next), n.FEXT.pass(fext)))
	background := n.Background.pass(n.BackgroundWPerHz) * power(powerGain, n.BackgroundGainPower)
	if n.BackgroundIsFloor {
		return n.Total.pass(max(crosstalk, background))
	}
	return n.Total.pass(sum(crosstalk, background, n.SumPower))
}

func (n *Noise) crosstalk(next, fext float64) float64 {
	switch n.Heard {
	case Sum:
		return sum(next, fext, n.CrosstalkPower)
	case Larger:
		return max(next, fext)
	case NEXTAlone:
		return next
	case FEXTAlone:
		return fext
	case Smaller:
		return min(next, fext)
	case Mean:
		return (next + fext) / 2
	case MeanBySymbols:
		return (next*right.Rate.NEXTSymbols + fext*right.Rate.FEXTSymbols) / right.Rate.AllSymbols
	case GeometricMean:
		return math.Sqrt(next * fext)
	}
	return 0
}

func sum(a, b, p float64) float64 {
	if p == 1 {
		return a + b
	}
	return power(power(a, p)+power(b, p), 1/p)
}
