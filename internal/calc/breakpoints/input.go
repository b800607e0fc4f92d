package breakpoints

import "github.com/dslconform/dslconform/reference"

// ReadInput reads the curve for one input of a question: "cable", "signal",
// "disturber.downstream" or "disturber.upstream".
func ReadInput(input, name string, data []byte, options Options) (Column, error) {
	switch input {
	case "cable":
		return ReadCable(name, data, options)
	case "disturber.downstream":
		options.Direction = reference.Downstream
	case "disturber.upstream":
		options.Direction = reference.Upstream
	}
	return ReadSpectrum(name, data, options)
}
