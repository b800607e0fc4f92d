package calc

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/dslconform/dslconform/golden"
)

const (
	defaultLengths = "0.5km:5km:0.25km"
	maxLengths     = 10_000
	maxLengthM     = 100_000
)

var errTooManyLengths = fmt.Errorf("more lengths than the limit of %d", maxLengths)

// parseLengths reads items such as 750m, 1.5km and 1km:3km:250m.
func parseLengths(items []string) ([]float64, error) {
	var lengthsM []float64
	for _, item := range items {
		r, err := parseRange(item)
		if err != nil {
			return nil, err
		}
		const slack = 1e-9 // keeps the last length when the division falls just short
		count := math.Floor((r.toM-r.fromM)/r.stepM+slack) + 1
		if count+float64(len(lengthsM)) > maxLengths {
			return nil, errTooManyLengths
		}
		for step := range int(count) {
			lengthsM = append(lengthsM, golden.Round(r.fromM+float64(step)*r.stepM))
		}
	}
	if len(lengthsM) == 0 {
		return nil, errors.New("no length is given")
	}
	slices.Sort(lengthsM)
	return slices.Compact(lengthsM), nil
}

type lengthRange struct {
	fromM, toM, stepM float64
}

// parseRange reads FROM:TO:STEP, or one length as a range of one.
func parseRange(item string) (lengthRange, error) {
	var partsM []float64
	for part := range strings.SplitSeq(item, ":") {
		lengthM, err := parseLength(strings.TrimSpace(part))
		if err != nil {
			return lengthRange{}, err
		}
		partsM = append(partsM, lengthM)
	}
	if len(partsM) == 1 {
		return lengthRange{fromM: partsM[0], toM: partsM[0], stepM: 1}, nil
	}
	if len(partsM) == 3 {
		r := lengthRange{fromM: partsM[0], toM: partsM[1], stepM: partsM[2]}
		if r.fromM <= r.toM && r.stepM > 0 {
			return r, nil
		}
	}
	return lengthRange{}, fmt.Errorf("%q is not a range FROM:TO:STEP, such as %s", item, defaultLengths)
}

func parseLength(text string) (lengthM float64, err error) {
	digits, hasUnit := strings.CutSuffix(text, "m")
	digits, inKm := strings.CutSuffix(digits, "k")
	lengthM, err = strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil || !hasUnit {
		return 0, fmt.Errorf("%q is not a length with its unit, such as 750m or 1.5km", text)
	}
	if inKm {
		lengthM *= 1000
	}
	inRange := lengthM >= 0 && lengthM <= maxLengthM
	if !inRange {
		return 0, fmt.Errorf("a length must be from 0 to %d km, not %v m", maxLengthM/1000, lengthM)
	}
	return golden.Round(lengthM), nil
}
