package linedata

import "github.com/dslconform/dslconform/reference"

// DisturberNames lists the built-in disturbers.
func DisturberNames() []string {
	return []string{"tcm-isdn", "g992.1", "g992.1-fbm", "g992.1-overlapped", "g992.2"}
}

// Disturber is a built-in disturber.
func Disturber(name string) (reference.Disturber, Status, error) {
	full := band{1104, -36.5, 0}
	var downstream reference.Curve
	switch name {
	case "tcm-isdn":
		signal, status := ISDNSignal()
		return reference.Disturber{
			Name: name, Ohm: reference.ISDNOhm, Synchronous: true, Downstream: signal, Upstream: signal,
		}, status, nil
	case "g992.1", "g992.1-fbm":
		downstream = downstreamSpectrum("adsl-down", full)
	case "g992.1-overlapped":
		downstream = underMask("adsl-down-overlapped", band{25.875, -92.5, 21}, full)
	case "g992.2":
		downstream = downstreamSpectrum("adsl-down-g992.2", band{552, -36.5, 0}, band{956, -36.5, -36}, band{1104, -65, 0})
	default:
		return reference.Disturber{}, Status{}, unknown("disturber", name, DisturberNames())
	}
	status := Status{
		Unconfirmed: true,
		Source:      "the upstream mask is published (Canada's CS-03 Part VIII, table 3.2.1.1); the downstream mask is not confirmed",
	}
	return reference.Disturber{
		Name: name, Ohm: 100, Synchronous: name == "g992.1-fbm", Downstream: downstream, Upstream: upstreamSpectrum(),
	}, status, nil
}
