package diagnose

import (
	"context"

	"github.com/dslconform/dslconform/internal/diagnose/ask"
	"github.com/dslconform/dslconform/internal/diagnose/explain"
	"github.com/dslconform/dslconform/internal/diagnose/mistake"
)

// TableSetup is what a printed table is held against, beside its cells' questions.
type TableSetup struct {
	Pilot, RoundRates bool // reading R9's options
}

// Table diagnoses the cells of a printed table, which share their cable, spectra and losses.
func Table(ctx context.Context, cells []Answer, table TableSetup) Result {
	if len(cells) == 0 {
		return Result{}
	}
	setup := explain.Setup{Asker: ask.New(ctx, nil, 0), IsTable: true}
	setup.Dials = mistake.UserDataDials(cells[0].In.Number("npsl_db"), cells[0].In.Number("fpsl_db"))
	if table.Pilot {
		setup.Given = append(setup.Given, mistake.Find(mistake.PilotTone).Forms()[0])
	}
	if table.RoundRates {
		setup.Given = append(setup.Given, mistake.Find(mistake.RateIn32Kbit).Forms()[0])
	}
	return explain.Run(ctx, cells, setup)
}
