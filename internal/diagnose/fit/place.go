package fit

import (
	"slices"
	"sync"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

var annexCBitmaps = []reference.Receiver{reference.ReceiverAnnexCNEXT, reference.ReceiverAnnexCFEXT}

// places lists where a mistake can be made, the widest first.
var places = sync.OnceValue(func() []model.Place {
	receivers := append([]reference.Receiver{
		"", reference.ReceiverISDN, model.ADSL, reference.ReceiverAnnexA, model.AnnexC,
	}, annexCBitmaps...)
	var branches []model.Place
	for _, receiver := range receivers {
		branches = append(branches, model.Place{Receiver: receiver})
	}
	branches = append(branches, model.Place{Annex: reference.AnnexCDBM}, model.Place{Annex: reference.AnnexCFBM})
	all := []model.Place{{Placement: reference.Unrestricted}, {Placement: reference.AdjacentQuad}}
	for _, place := range branches {
		for _, place.Timing = range []model.Timing{"", model.Synchronous, model.Unsynchronised} {
			for _, place.Direction = range []reference.Direction{"", reference.Downstream, reference.Upstream} {
				for _, place.System = range []reference.System{"", reference.G9921, reference.G9922} {
					all = append(all, place)
				}
			}
		}
	}
	const mostConditions = 2 // a third would let a cause be cut to fit almost any few failures
	all = slices.DeleteFunc(all, func(place model.Place) bool { return place.Conditions() > mostConditions })
	slices.SortStableFunc(all, func(a, b model.Place) int { return a.Conditions() - b.Conditions() })
	return all
})

// bitmapOf is the one bitmap of a rate's two to which a place is kept, if any.
// The costs in such a place are not those of the wider one on fewer trials.
func (e *Evidence) bitmapOf(place model.Place) reference.Receiver {
	if e.Op.Whole() && slices.Contains(annexCBitmaps, place.Receiver) {
		return place.Receiver
	}
	return ""
}

// place finds where cause i is best made.
func (s *sample) place(h mistake.Hypothesis, i int) mistake.Hypothesis {
	// A narrower place must be clearly better, since a sample can favour one by chance.
	const sharePerCondition = 0.02
	c := h[i]
	if !c.Movable() {
		return h
	}
	others, bitmap := h.Without(c), s.bitmapOf(c.Place)
	without := s.evaluator(others).costs(s.trials)
	with := s.evaluator(others.With(c.Only(model.Place{Receiver: bitmap}))).costs(s.trials)
	penalty := sharePerCondition * s.weigh(without)
	best, least := c.Place, -1.0
	for _, place := range places() {
		if s.bitmapOf(place) != bitmap {
			continue
		}
		questions := place
		if bitmap != "" {
			questions.Receiver = model.AnnexC
		}
		if place != c.Place && !slices.ContainsFunc(s.trials, func(t *Trial) bool { return questions.Covers(t.Place()) }) {
			continue
		}
		loss := penalty * float64(place.Conditions())
		for k, t := range s.trials {
			if questions.Covers(t.Place()) {
				loss += s.weights[k] * with[k]
			} else {
				loss += s.weights[k] * without[k]
			}
		}
		if least < 0 || loss < least {
			best, least = place, loss
		}
	}
	placed := slices.Clone(h)
	placed[i].Place = best
	return placed
}

// startingPlaces are where a new cause is first tried. One bitmap is a place of its own, since
// a cause that is made in both would spoil the other (the test of "one bitmap").
func (s *sample) startingPlaces() []model.Place {
	starts := []model.Place{{}}
	onlyAnnexC := !slices.ContainsFunc(s.missed, func(t *Trial) bool { return t.Place().Receiver != model.AnnexC })
	if s.Op.Whole() && onlyAnnexC {
		for _, receiver := range annexCBitmaps {
			starts = append(starts, model.Place{Receiver: receiver})
		}
	}
	return starts
}

// widest makes cause i in the widest place where the hypothesis still fits.
func (e *Evidence) widest(h mistake.Hypothesis, i int) mistake.Hypothesis {
	c := h[i]
	if m, narrowed := c.Catalogued(); !c.Movable() || m != nil && !narrowed {
		return h
	}
	for _, place := range places() {
		wider := slices.Clone(h)
		wider[i].Place = place
		if place.Covers(c.Place) && place.Conditions() < c.Place.Conditions() && e.Fits(wider) {
			return wider
		}
	}
	return h
}
