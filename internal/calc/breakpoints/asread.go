package breakpoints

// Breakpoint is a frequency of a table with its level, in dBm/Hz or dB/km, before any lowering.
type Breakpoint struct{ FHz, Level float64 }

func (p points) asRead() []Breakpoint {
	var all []Breakpoint
	for _, point := range p {
		all = append(all, Breakpoint{FHz: point.fHz, Level: point.level})
	}
	return all
}

// asRead gives both edges of each band. A band with no upper edge ends at the last tone.
func (b bands) asRead() []Breakpoint {
	var all []Breakpoint
	for _, band := range b {
		for _, fHz := range []float64{band.FromHz, min(band.ToHz, max(topHz, band.FromHz))} {
			all = append(all, Breakpoint{FHz: fHz, Level: band.level(fHz)})
		}
	}
	return all
}
