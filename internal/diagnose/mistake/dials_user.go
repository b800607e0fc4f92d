package mistake

import (
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// UserDataDials are the causes that only a printed table has: it was made with
// other data than the given losses, cable and spectra.
func UserDataDials(npslDB, fpslDB float64) []*Dial {
	level := func(clause, name string, says language.Format, sites func(*model.Model) []*model.Site) *Dial {
		dial := derived(clause, name, from(-40, 40), 0, says,
			func(m *model.Model, db float64) {
				for _, site := range sites(m) {
					site.Add(times(reference.FromDB(db)))
				}
			})
		dial.spellBySize("dB", "%s higher", "%s lower")
		return dial.in("dB").being(aFactor)
	}
	cable := derived("5.1", "line-loss-scaled", from(-90, 200), 0, "the table was made with a cable that loses {value} than the one given.",
		func(m *model.Model, percent float64) { m.Line.DBPerKm.Add(times(1 + percent/100)) })
	cable.spellBySize("%", "%s more", "%s less")
	all := []*Dial{
		cable.in("%").being(aFactor),
		level("2.1", "crosstalk-scaled", "the table was made with a disturber whose spectrum is {value} than the one given.",
			func(m *model.Model) []*model.Site {
				return []*model.Site{&m.Channel.Downstream, &m.Channel.Upstream}
			}),
		level("2.1", "downstream-spectrum-level", "the table was made with a downstream spectrum {value} than the one given.",
			func(m *model.Model) []*model.Site {
				return []*model.Site{&m.Channel.Downstream}
			}),
		level("2.1", "upstream-spectrum-level", "the table was made with an upstream spectrum {value} than the one given.",
			func(m *model.Model) []*model.Site {
				return []*model.Site{&m.Channel.Upstream}
			}),
		derived("6.2", "npsl-moved", from(10, 100), npslDB, "the table was made with an NPSL of {value}, and not {right}.",
			func(m *model.Model, db float64) { m.NEXT.LossDB.Add(fixedAt(db)) }).in("dB"),
		derived("6.2", "fpsl-moved", from(10, 100), fpslDB, "the table was made with an FPSL of {value}, and not {right}.",
			func(m *model.Model, db float64) { m.FEXT.LossDB.Add(fixedAt(db)) }).in("dB"),
	}
	for _, dial := range all {
		dial.kind = userData
	}
	for _, placement := range []reference.Placement{reference.Unrestricted, reference.AdjacentQuad} {
		if losses := model.LossesOf(placement); losses.NPSLDB != npslDB || losses.FPSLDB != fpslDB {
			all = append(all, otherPlacement(placement, losses))
		}
	}
	return all
}

func otherPlacement(placement reference.Placement, losses model.Losses) *Dial {
	return &Dial{
		Name:   "other-placement",
		Clause: ClauseWithin("6.2", model.Place{Placement: placement}),
		Values: []float64{0},
		kind:   placementChoice,
		says:   "the table was made for the other placement, with NPSL %v dB and FPSL %v dB; compare it with --placement %s.",
		about:  []any{losses.NPSLDB, losses.FPSLDB, placement},
		set: func(m *model.Model, _ float64) {
			m.NEXT.LossDB.Add(fixedAt(losses.NPSLDB))
			m.FEXT.LossDB.Add(fixedAt(losses.FPSLDB))
		},
	}
}

// IsOfTheWholeTable is true of a cause that says what a table was made for, which one column of it cannot show.
func (c Cause) IsOfTheWholeTable() bool { return c.Dial.kind == placementChoice }

// IsAnotherInput is true of a cause that says that the cable, a spectrum or a loss is not the one given.
func (c Cause) IsAnotherInput() bool { return c.Dial.kind == userData }
