package working

import (
	"cmp"

	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/reference"
)

// Pair is a quantity that two parties' workings both have, with the rows that they share.
type Pair struct {
	Quantity  language.Text `json:"quantity"`
	Letters   [2]string     `json:"columns"`
	Rows      int           `json:"rows"`
	Differing int           `json:"differing"`
}

// Between holds two workings against each other, their cables and spectra too, in the order of the calculation.
func Between(first, second *Check) []Pair {
	type place struct {
		fHz      float64
		receiver reference.Receiver
	}
	pairs := []Pair{}
	for _, a := range first.trial.series {
		theirs := map[place]span{}
		pair := Pair{Quantity: a.name()}
		for _, b := range second.trial.series {
			if b.quantity != a.quantity || b.rules != a.rules || a.quantity == tone {
				continue
			}
			for _, r := range second.rows {
				if value, found := b.at(r); found && second.trial.uses(r) {
					theirs[place{r.fHz, cmp.Or(b.receiver, r.receiver)}] = value
				}
			}
			if b.receiver == a.receiver || pair.Letters[1] == "" {
				pair.Letters = [2]string{first.letterOf(a), second.letterOf(b)}
			}
		}
		for _, r := range first.rows {
			own, isOwn := a.at(r)
			other, isShared := theirs[place{r.fHz, cmp.Or(a.receiver, r.receiver)}]
			if !isShared && !a.quantity.isOfOneBitmap() {
				other, isShared = theirs[place{r.fHz, second.rows[0].receiver}]
			}
			if !isOwn || !isShared {
				continue
			}
			pair.Rows++
			if own.isKnown() != other.isKnown() || !own.overlaps(other.toSixDigits()) {
				pair.Differing++
			}
		}
		if pair.Rows > 0 {
			pairs = append(pairs, pair)
		}
	}
	return pairs
}
