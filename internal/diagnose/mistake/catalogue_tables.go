package mistake

import "github.com/dslconform/dslconform/reference"

func tableMistakes() []*Mistake {
	type parameters = reference.Parameters
	// table1 changes the columns for which where is true.
	table1 := func(where func(column) bool, change func(*parameters)) change {
		return func(m *model) {
			m.parameters.then(func(in column, p parameters) parameters {
				if where(in) {
					change(&p)
				}
				return p
			})
		}
	}
	all := func(column) bool { return true }
	upstream := func(in column) bool { return in.direction == reference.Upstream }
	downstream := func(in column) bool { return !upstream(in) }
	liteDownstream := func(in column) bool { return in.system == reference.G9922 && downstream(in) }
	losses := func(placement reference.Placement, wrong reference.CrosstalkLoss) change {
		return func(m *model) {
			m.loss.then(func(in reference.Placement, right reference.CrosstalkLoss) reference.CrosstalkLoss {
				if in == placement {
					return wrong
				}
				return right
			})
		}
	}
	const anywhere, adjacent = reference.Unrestricted, reference.AdjacentQuad
	return []*Mistake{
		entry("4.2", "upstream-at-minus-40", "Upstream is sent at -40 dBm/Hz, perhaps by integer division; it is -38.",
			table1(upstream, func(p *parameters) { p.PSDDBmPerHz = -40 })),
		entry("4.2", "peak-mask-for-spectrum", "The victim sends at its peak mask; table 1's spectra are 3.5 dB lower.",
			table1(all, func(p *parameters) { p.PSDDBmPerHz += 3.5 })),
		entry("4.2", "g992.2-margin-6", "G.992.2 downstream has a margin of 6 dB; it has 4 dB both ways (reading R8).",
			table1(liteDownstream, func(p *parameters) { p.MarginDB = 6 })),
		entry("4.2", "margin-always-6", "Every margin is 6 dB; only G.992.1 downstream has 6, and the rest have 4.",
			table1(all, func(p *parameters) { p.MarginDB = 6 })),
		entry("4.2", "margin-always-4", "Every margin is 4 dB; G.992.1 downstream has 6.", table1(all, func(p *parameters) { p.MarginDB = 4 })),
		entry("4.2", "downstream-from-32", "Downstream starts at tone 32; it starts at 33.", table1(downstream, func(p *parameters) { p.FirstTone = 32 })),
		entry("4.2", "first-tone-left-out", "The band starts one tone late; tone m is included.", table1(all, func(p *parameters) { p.FirstTone++ })),
		entry("4.2", "last-tone-left-out", "The band ends one tone early; tone n is included.", table1(all, func(p *parameters) { p.LastTone-- })),
		entry("4.2", "one-tone-too-many", "The band ends one tone late; it ends at 31, 127 or 255.", table1(all, func(p *parameters) { p.LastTone++ })),
		entry("4.2", "g992.2-full-band", "G.992.2 uses tones up to 255; it ends at 127.", table1(liteDownstream, func(p *parameters) { p.LastTone = 255 })),
		entry("4.2", "spacing-4000", "The tones are 4000 Hz apart, which is the symbol rate; the spacing is 4312.5 Hz.",
			table1(all, func(p *parameters) { p.SpacingHz = 4000 })),

		entry("6.1", "whole-unit-disturbs", "All 9 other pairs of the unit are counted as disturbers; 5 are assumed.",
			losses(anywhere, reference.CrosstalkLoss{Disturbers: 9, NPSLDB: 50, FPSLDB: 51.5})),
		entry("6.2", "table-2-columns-swapped", "Table 2's losses are swapped; NPSL is 50 dB and FPSL 51.5 dB.",
			losses(anywhere, reference.CrosstalkLoss{Disturbers: 5, NPSLDB: 51.5, FPSLDB: 50})),
		entry("6.2", "table-2-fpsl-cut", "Table 2's FPSL is 51 dB; it is 51.5 dB.",
			losses(anywhere, reference.CrosstalkLoss{Disturbers: 5, NPSLDB: 50, FPSLDB: 51})),
		entry("6.2", "tables-swapped", "Tables 2 and 3 are swapped; table 2 is for unrestricted placement.", func(m *model) {
			m.loss.given(func(in *reference.Placement) {
				*in = map[reference.Placement]reference.Placement{anywhere: adjacent, adjacent: anywhere}[*in]
			})
		}),
		entry("6.3", "table-3-columns-swapped", "Table 3's losses are swapped; NPSL is 55 dB and FPSL 52 dB.",
			losses(adjacent, reference.CrosstalkLoss{Disturbers: 4, NPSLDB: 52, FPSLDB: 55})),
		entry("6.3", "table-3-five-disturbers", "Table 3 is given 5 disturbers; it has 4.",
			losses(adjacent, reference.CrosstalkLoss{Disturbers: 5, NPSLDB: 55, FPSLDB: 52})),
		entry("6.3", "placement-ignored", "Adjacent quads get table 2's losses; use table 3.",
			func(m *model) { m.loss.given(func(in *reference.Placement) { *in = anywhere }) }),
	}
}
