package linedata

import (
	"math"
	"math/cmplx"

	"github.com/dslconform/dslconform/reference"
)

// CableNames lists the built-in cables, the default first.
func CableNames() []string {
	return []string{"pe-0.4", "awg26"}
}

// Cable is a built-in cable's K_LOOP, in dB/km.
func Cable(name string) (reference.Curve, Status, error) {
	switch name {
	case "pe-0.4":
		return attenuation(name, polyethyleneQuad), Status{
			Unconfirmed: true,
			Source:      "Japan's 0.4 mm polyethylene quad cable, written from memory of G.993.1 Annex F",
		}, nil
	case "awg26":
		return attenuation(name, awg26), Status{
			Source: "North American 26 AWG: coefficients seen in public code, checked against a second-hand table",
		}, nil
	}
	return reference.Curve{}, Status{}, unknown("cable", name, CableNames())
}

// primary holds a pair's primary constants, per km.
type primary struct {
	ohm, henry, farad, siemens float64
}

// attenuation is 20·log₁₀(e)·Re γ, with γ = √((R + jωL)(G + jωC)).
func attenuation(name string, constantsAt func(fHz float64) primary) reference.Curve {
	return Sample(name, func(fHz float64) float64 {
		if fHz == 0 {
			return 0
		}
		p, omega := constantsAt(fHz), 2*math.Pi*fHz
		gamma := cmplx.Sqrt(complex(p.ohm, omega*p.henry) * complex(p.siemens, omega*p.farad))
		return 20 * math.Log10E * real(gamma)
	})
}

func awg26(fHz float64) primary {
	x := math.Pow(fHz/806338.63, 0.92930728)
	return primary{
		ohm:     math.Pow(math.Pow(286.17578, 4)+0.14769620*fHz*fHz, 0.25),
		henry:   (675.36888e-6 + 488.95186e-6*x) / (1 + x),
		farad:   49e-9,
		siemens: 43e-9 * math.Pow(fHz, 0.70),
	}
}

func polyethyleneQuad(fHz float64) primary {
	const (
		radiusM     = 0.2e-3
		insulationM = 0.13e-3
		spacingM    = 2 * math.Sqrt2 * (radiusM + insulationM)
		siemensPerM = 5.8e7
		mu0         = 4e-7 * math.Pi
		faradPerM   = 50e-12
		lossTangent = 5e-4
		eddyPaths   = 5 // 1 in the pair and 4 in the quad
		metresPerKm = 1000
	)
	lambda := complex(1, 1) * complex(radiusM*math.Sqrt(math.Pi*fHz*siemensPerM*mu0), 0)
	j0, j1, j2 := bessel(0, lambda), bessel(1, lambda), bessel(2, lambda)
	skin := real(lambda*j0/(2*j1)) / (radiusM * radiusM)
	eddy := eddyPaths * real(-lambda*j1/j0) / (spacingM * spacingM)
	flux := math.Log(spacingM/radiusM) + real(-j0/(lambda*j1)) + eddyPaths*(radiusM*radiusM)/(spacingM*spacingM)*real(j2/j0)
	return primary{
		ohm:     metresPerKm * 2 / (math.Pi * siemensPerM) * (skin + eddy),
		henry:   metresPerKm * mu0 / math.Pi * flux,
		farad:   metresPerKm * faradPerM,
		siemens: metresPerKm * 2 * math.Pi * math.Pow(fHz, 1.16) * faradPerM * lossTangent,
	}
}

// bessel is J_order(z) by its power series. |z| stays under 5 in our band,
// where 24 terms reach full precision.
func bessel(order int, z complex128) complex128 {
	term := complex(1, 0)
	for k := range order {
		term *= z / complex(2*float64(k+1), 0)
	}
	var sum complex128
	for k := range 24 {
		sum += term
		term *= -z * z / complex(4*float64((k+1)*(k+1+order)), 0)
	}
	return sum
}
