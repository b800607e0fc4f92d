package working

import (
	"slices"

	"github.com/dslconform/dslconform/internal/files/lazy"
	"github.com/dslconform/dslconform/internal/files/vocabulary"
	"github.com/dslconform/dslconform/reference"
)

// header is a column's header, taken apart.
type header struct {
	name      string
	unit      writtenUnit
	direction reference.Direction // empty if it names none
}

func (h header) has(words ...lazy.Regexp) bool {
	return slices.ContainsFunc(words, func(w lazy.Regexp) bool { return w.MatchString(h.name) })
}

func (h header) namesAFrequency() bool {
	return !h.has(otherWord) && (h.has(frequencyWord) || h.unit.Kind == vocabulary.Frequency && h.name == "")
}

// namesARow is true of the headers that a working's first column can have.
func (h header) namesARow() bool {
	return h.namesAFrequency() || h.has(toneWord, counterWord) && !h.has(otherWord)
}

// quantities lists what a header can mean, the likeliest first. The more specific words are tried first:
// "bits per tone" is no tone number, and "FEXT noise" is not the noise.
func (s subject) quantities(h header) []quantity {
	for _, find := range []func(header) []quantity{s.lastSteps, s.spectra, s.noises, s.lineQuantities} {
		if found := find(h); found != nil {
			return slices.DeleteFunc(found, func(q quantity) bool {
				// NEXT alone comes from the other direction.
				isOfTheOtherDirection := h.direction != "" && h.direction != s.cell.Direction && q.isJudged() && q != next
				return isOfTheOtherDirection || !s.hasA(q)
			})
		}
	}
	return nil
}

func (s subject) lastSteps(h header) []quantity {
	switch {
	case h.has(numeratorWord), h.has(integrandWord) && h.has(signalWord):
		return []quantity{numerator}
	case h.has(denominatorWord), h.has(integrandWord, filterWord) && h.has(noiseWord):
		return []quantity{denominator}
	case h.has(otherWord):
		return []quantity{}
	case h.has(filterWord) && h.has(signalWord, spectrumWord):
		return []quantity{} // a numerator that may lack its 4
	case h.has(filterWord) && (h.has(squaredWord) || h.unit.Kind == vocabulary.Loss):
		return []quantity{filterSquared}
	case h.has(filterWord):
		return []quantity{filter}
	case h.has(overGainWord):
		return []quantity{equalisedNoise}
	case h.has(equalisedWord):
		return []quantity{equalisedNoise, denominator}
	case h.has(backgroundWord):
		return nil // "noise floor" is no rounding
	case h.has(capacityWord) && !h.has(roundingWord, capWord), h.has(bitsWord) && h.has(uncutWord):
		return []quantity{capacity}
	case h.has(bitsWord, capacityWord), h.has(bitmapWord) && !h.has(noiseWord, snrWord) && !h.unit.isWritten():
		return []quantity{bits}
	case h.has(gapAloneWord):
		return []quantity{gap, snrOverGap}
	case h.has(snrWord) && h.has(gapWord) && h.has(withoutGapWord):
		return []quantity{snr}
	case h.has(snrWord) && h.has(gapWord):
		return []quantity{snrOverGap}
	case h.has(snrWord):
		return []quantity{snr, snrOverGap}
	case h.has(gapWord):
		return []quantity{gap}
	}
	return nil
}

func (s subject) spectra(h header) []quantity {
	direction := h.direction
	isLevel := h.has(spectrumWord) || h.unit.Kind == vocabulary.Spectrum && !h.has(noiseWord)
	isVictims := h.has(sentWord, signalWord, receivedWord, nextWord, fextWord, crosstalkWord)
	isDirected := (direction != "" || h.has(oppositeWord, sameWayWord)) && isLevel && !isVictims
	isBesideISDN := h.has(isdnWord) && !s.isISDN() && !h.has(nextWord, fextWord)
	switch {
	case !h.has(disturberWord) && !isDirected && !isBesideISDN:
		return nil
	case direction == s.cell.Direction:
		return []quantity{farSpectrum}
	case direction != "", h.has(nextWord, oppositeWord):
		return []quantity{nearSpectrum}
	case h.has(fextWord, sameWayWord):
		return []quantity{farSpectrum}
	}
	return []quantity{bothSpectra}
}

func (s subject) noises(h header) []quantity {
	hasNEXT, hasFEXT := h.has(nextWord), h.has(fextWord)
	one := next
	if hasFEXT {
		one = fext
	}
	switch {
	case h.has(backgroundWord) && (hasNEXT || hasFEXT || h.has(totalWord, crosstalkWord)):
		return []quantity{noise}
	case h.has(backgroundWord):
		return []quantity{background}
	case hasNEXT && hasFEXT && h.has(noiseWord) && !h.has(crosstalkWord):
		return []quantity{noise, crosstalk}
	case hasNEXT && hasFEXT, !hasNEXT && !hasFEXT && h.has(crosstalkWord):
		return []quantity{crosstalk}
	case !hasNEXT && !hasFEXT && h.has(noiseWord, totalWord):
		return []quantity{noise}
	case !hasNEXT && !hasFEXT:
		return nil
	case !s.isAnnexC() || !h.has(noiseWord) || h.has(crosstalkWord) && !h.has(bitmapWord, symbolWord):
		return []quantity{one}
	case h.has(bitmapWord, symbolWord, totalWord):
		return []quantity{noise}
	}
	return []quantity{noise, one} // "NEXT noise" can be that of the NEXT symbols
}

func (s subject) lineQuantities(h header) []quantity {
	switch {
	case h.has(receivedWord):
		return []quantity{received}
	case h.has(sentWord, isdnWord):
		return []quantity{adslSignal, isdnSignal}
	case h.has(signalWord):
		return []quantity{isdnSignal, received, adslSignal}
	case h.unit.Kind == vocabulary.Attenuation:
		return []quantity{cable}
	case h.namesAFrequency():
		return []quantity{frequency}
	case h.has(spectrumWord):
		return []quantity{adslSignal, isdnSignal, bothSpectra}
	case h.has(toneWord), h.has(counterWord) && h.name != "k":
		return []quantity{tone}
	case h.has(cableWord) && h.unit.Kind != vocabulary.Loss:
		return []quantity{cable}
	case h.has(lossWord) && !h.unit.isWritten():
		return []quantity{gain, cable}
	case h.has(lossWord, gainWord, cableWord, channelWord):
		return []quantity{gain}
	}
	return nil
}

// bitmapIn finds the one of Annex C's bitmaps that a text names.
func bitmapIn(name string) reference.Receiver {
	initial := bitmapInitial.FindStringSubmatch(name)
	hasNEXT := nextWord.MatchString(name) || initial != nil && initial[1] == "n"
	hasFEXT := fextWord.MatchString(name) || initial != nil && initial[1] == "f"
	switch {
	case hasNEXT == hasFEXT:
		return ""
	case hasNEXT:
		return reference.ReceiverAnnexCNEXT
	}
	return reference.ReceiverAnnexCFEXT
}
