package mistake

import (
	"github.com/dslconform/dslconform/internal/diagnose/model"
	"github.com/dslconform/dslconform/reference"
)

// readingColumn reads another column of table 1 than the one asked for.
func readingColumn(choose func(model.Place) (reference.System, reference.Direction)) Cause {
	return form(func(m *model.Model) {
		if m.Place.System != "" {
			m.Table1 = model.Table1Of(choose(m.Place))
		}
	})
}

func tableMistakes() []*Mistake {
	var (
		upstream       = model.Place{Direction: reference.Upstream}
		downstream     = model.Place{Direction: reference.Downstream}
		liteDownstream = model.Place{System: reference.G9922, Direction: reference.Downstream}
		table2         = model.Place{Placement: reference.Unrestricted}
		table3         = model.Place{Placement: reference.AdjacentQuad}
	)
	swapLosses := func(m *model.Model) { m.Losses.NPSLDB, m.Losses.FPSLDB = m.Losses.FPSLDB, m.Losses.NPSLDB }
	otherDirection := map[reference.Direction]reference.Direction{
		reference.Upstream: reference.Downstream, reference.Downstream: reference.Upstream,
	}
	otherSystem := map[reference.System]reference.System{reference.G9921: reference.G9922, reference.G9922: reference.G9921}
	otherPlacement := map[reference.Placement]reference.Placement{
		reference.Unrestricted: reference.AdjacentQuad, reference.AdjacentQuad: reference.Unrestricted,
	}
	return []*Mistake{
		entry("4.2", "upstream-at-minus-40", "Upstream is sent at -40 dBm/Hz, perhaps because of an integer division; it should be -38.",
			turned("table-1-spectrum", -40).Only(upstream)),
		entry("4.2", "peak-mask-for-spectrum", "The victim sends at the level of its peak mask; table 1's spectra are 3.5 dB lower.",
			turned("table-1-spectrum-moved", 3.5)),
		entry("4.2", "g992.2-margin-6", "G.992.2 downstream has a margin of 6 dB; it should be 4 dB in both directions (reading R8).",
			turned("table-1-margin", 6).Only(liteDownstream)),
		entry("4.2", "margin-always-6", "Every margin is 6 dB; only G.992.1 downstream has 6 dB, and the rest have 4 dB.",
			turned("table-1-margin", 6)),
		entry("4.2", "margin-always-4", "Every margin is 4 dB; G.992.1 downstream has 6 dB.",
			turned("table-1-margin", 4)),
		entry("4.2", "downstream-from-32", "Downstream starts at tone 32; it should start at 33.",
			turned("table-1-first-tone", 32).Only(downstream)),
		entry("4.2", "first-tone-left-out", "The band starts one tone too high; include tone m, the first in table 1.",
			turned("table-1-first-tone-moved", 1)),
		entry("4.2", "last-tone-left-out", "The band ends one tone too low; include tone n, the last in table 1.",
			turned("table-1-last-tone-moved", -1)),
		entry("4.2", "one-tone-too-many", "The band ends one tone too high; it should end at 31, 127 or 255.",
			turned("table-1-last-tone-moved", 1)),
		entry("4.2", "g992.2-full-band", "G.992.2 uses tones up to 255; it should end at 127.",
			turned("table-1-last-tone", 255).Only(liteDownstream)),
		entry("4.2", "spacing-4000", "The tones are 4000 Hz apart, which is the symbol rate; the spacing is 4312.5 Hz.",
			turned("tone-spacing-and-curves", 4000), turned("tone-spacing", 4000)),
		entry("4.2", "other-directions-column", "Table 1 is read for the other direction; use the column of the direction asked for.",
			readingColumn(func(p model.Place) (reference.System, reference.Direction) {
				return p.System, otherDirection[p.Direction]
			})),
		entry("4.2", "other-systems-column", "Table 1 is read for the other system; use the column of the system asked for.",
			readingColumn(func(p model.Place) (reference.System, reference.Direction) { return otherSystem[p.System], p.Direction })),
		entry("4.2", "system-ignored", "The answers do not depend on the input system, and are always those of G.992.1; G.992.2 has its own column in table 1.",
			readingColumn(func(p model.Place) (reference.System, reference.Direction) { return reference.G9921, p.Direction })),

		entry("6.1", "whole-unit-disturbs", "All 9 other pairs of the unit are counted as disturbers; the method assumes 5.",
			turned("table-disturbers", 9).Only(table2)),
		entry("6.2", "table-2-columns-swapped", "Table 2's losses are swapped; NPSL is 50 dB and FPSL 51.5 dB.",
			form(swapLosses).Only(table2)),
		entry("6.2", "table-2-fpsl-cut", "Table 2's FPSL is taken as 51 dB; it is 51.5 dB.",
			turned("table-fpsl", 51).Only(table2)),
		entry("6.2", "tables-swapped", "Tables 2 and 3 are swapped; table 2 is for unrestricted placement.",
			form(func(m *model.Model) { m.Losses = model.LossesOf(otherPlacement[m.Place.Placement]) })),
		entry("6.3", "table-3-columns-swapped", "Table 3's losses are swapped; NPSL is 55 dB and FPSL 52 dB.",
			form(swapLosses).Only(table3)),
		entry("6.3", "table-3-five-disturbers", "Table 3 is given 5 disturbers; it has 4.",
			turned("table-disturbers", 5).Only(table3)),
		entry("6.3", "placement-ignored", "Adjacent quads get table 2's losses; use table 3.",
			form(func(m *model.Model) { m.Losses = model.LossesOf(reference.Unrestricted) })),
	}
}
