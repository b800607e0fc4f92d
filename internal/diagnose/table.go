package diagnose

import (
	"context"

	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// TableSetup is what a printed table is held against, beside its cells' questions.
type TableSetup struct {
	Pilot, RoundRates bool // reading R9's options
}

// Table diagnoses the cells of a printed table, which share their cable, spectra and losses.
func Table(ctx context.Context, cells []Answer, setup TableSetup) Result {
	v := newInvestigation(ctx, cells, Options{})
	if len(cells) == 0 {
		return v.result
	}
	v.setting.Dials = mistake.UserDataDials(cells[0].In.Number("npsl_db"), cells[0].In.Number("fpsl_db"))
	if setup.Pilot {
		v.setting.Given = append(v.setting.Given, mistake.Find(mistake.PilotTone).Forms()[0])
	}
	if setup.RoundRates {
		v.setting.Given = append(v.setting.Given, mistake.Find(mistake.RateIn32Kbit).Forms()[0])
	}
	return v.run()
}

func (v *investigation) isTable() bool { return v.setting.Dials != nil }
