package generate

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference"
	"github.com/dslconform/dslconform/reference/ratetable"
)

var (
	systems    = []string{"g992.1", "g992.2"}
	directions = []string{"downstream", "upstream"}
)

func placed(placement reference.Placement) values {
	loss := must(reference.CrosstalkLossOf(placement))
	return values{"npsl_db": loss.NPSLDB, "fpsl_db": loss.FPSLDB}
}

// usualLoop is everything but the disturber, the length and the victim.
func usualLoop() values {
	return merge(placed(reference.Unrestricted), values{"cable": builtInCable("pe-0.4"), "signal": isdnSignal()})
}

// clauseByAnnex files a vector under the clause that its victim brings out.
// ISDN has the empty annex.
type clauseByAnnex map[reference.Annex]string

var (
	rateClauses  = clauseByAnnex{"": "1.1", reference.AnnexA: "4.4", reference.AnnexCDBM: "4.6", reference.AnnexCFBM: "4.7"}
	noiseClauses = clauseByAnnex{"": "3.1", reference.AnnexA: "4.1", reference.AnnexCDBM: "4.5", reference.AnnexCFBM: "4.5"}
)

func adslOnly(clause string) clauseByAnnex {
	return clauseByAnnex{reference.AnnexA: clause, reference.AnnexCDBM: clause, reference.AnnexCFBM: clause}
}

// everyVictim adds a vector for each victim and direction. The group's own
// clause, if it has one, comes before clauses. A victim with neither is left out.
func (g group) everyVictim(clauses clauseByAnnex, suffix string, inputs ...values) {
	for _, victim := range ratetable.Victims() {
		system, annex := victim.ADSL()
		filed, op := g, protocol.OpADSLRate
		if filed.clause == "" {
			filed.clause = clauses[annex]
		}
		if filed.clause == "" {
			continue
		}
		if victim == ratetable.ISDN {
			op = protocol.OpISDNSNR
		}
		for _, direction := range directions {
			filed.add(op, label(victim, direction, suffix), merge(inputs...),
				values{"direction": direction, "system": string(system), "annex": string(annex)})
		}
	}
}

func (g group) atLengths(clauses clauseByAnnex, loop values, lengthsM ...float64) {
	for _, lengthM := range lengthsM {
		g.everyVictim(clauses, label(lengthM)+"m", usualLoop(), loop, values{"length_m": lengthM})
	}
}

func realisticLoops(s *set) {
	var quarterKms []float64
	for lengthM := 500.0; lengthM <= 5000; lengthM += 250 {
		quarterKms = append(quarterKms, lengthM)
	}
	const reason = "a realistic disturber, from 0.5 to 5 km"
	s.group("tcm-isdn", "", reason).atLengths(rateClauses, builtInDisturber("tcm-isdn"), quarterKms...)
	s.group("g992.1", "", reason).atLengths(rateClauses, builtInDisturber("g992.1"), 500, 2000, 3500, 5000)
	s.group("g992.1-fbm", "", reason).atLengths(noiseClauses, builtInDisturber("g992.1-fbm"), 500, 1750, 3250, 5000)
	s.group("g992.1-overlapped", "", reason).atLengths(rateClauses, builtInDisturber("g992.1-overlapped"), 500, 2500, 3750, 5000)
	s.group("g992.2", "", reason).atLengths(rateClauses, builtInDisturber("g992.2"), 500, 2750, 4250, 5000)

	overlapped := builtInDisturber("g992.1-overlapped")
	s.group("assumed-cable", "6.1", "the assumed 0.4 mm PE cable and five disturbers").
		atLengths(nil, overlapped, 3000)
	s.group("table-2", "6.2", "table 2's losses, which already count the disturbers").
		atLengths(nil, overlapped, 2250)
	s.group("table-3", "6.3", "table 3's losses, which already count the disturbers").
		atLengths(nil, merge(overlapped, placed(reference.AdjacentQuad)), 2250, 4000)
	s.group("awg26", "5.1", "the cable is an input").
		atLengths(nil, merge(overlapped, values{"cable": builtInCable("awg26")}), 3000)
}

func madeUpLoops(s *set) {
	s.group("lopsided", "2.3", "a disturber that differs by direction, heard as a plain sum").
		atLengths(nil, lopsided("lopsided", 100, false), 500, 2000, 3500)
	s.group("lopsided-synchronous", "", "a synchronous disturber that differs by direction").
		atLengths(noiseClauses, lopsided("lopsided-synchronous", 135, true), 500, 2000, 5000)
	s.group("crossing", "", "NEXT and FEXT cross inside the band, so the choice is made tone by tone").
		atLengths(noiseClauses, crossing(), 500, 1500, 2500)
	toneClauses := adslOnly("1.3")
	toneClauses[""] = "3.2"
	jaggedBothWays := disturber("jagged", 100, false, jagged("jagged-down", -55, -15), jagged("jagged-up", -55, -15))
	s.group("jagged", "", "every tone has its own noise, so a tone's index and frequency must be right").
		atLengths(toneClauses, jaggedBothWays, 750, 1750)
	loud := flat("flat-loud", -25)
	s.group("one-way-down", "2.1", "a disturber that sends downstream only gives NEXT upstream and FEXT downstream").
		atLengths(nil, disturber("one-way-down", 100, false, loud, silence()), 1250)
	s.group("one-way-up", "2.2", "a disturber that sends upstream only gives FEXT upstream and NEXT downstream").
		atLengths(nil, disturber("one-way-up", 100, false, silence(), loud), 1250)
	deafening := flat("flat-deafening", 10)
	s.group("one-bitmap-empty", "", "one kind of synchronous crosstalk empties its own bitmap, and leaves the other full").
		atLengths(noiseClauses, disturber("one-way-synchronous", 100, true, deafening, silence()), 2000)
	s.group("rippled-cable", "5.1", "a cable whose loss does not rise steadily").
		atLengths(nil, merge(crossing(), values{"cable": rippledCable()}), 3000)
	faint := disturber("faint", 100, true, flat("flat-faint-down", -88), flat("flat-faint-up", -92))
	s.group("faint", "", "crosstalk about as strong as the background").
		atLengths(noiseClauses, merge(faint, values{"fpsl_db": 5}), 5500)
}

func loopEdges(s *set) {
	loud := disturber("loud", 100, false, flat("flat-loud", -25), flat("flat-very-loud", -5))
	s.group("short", "2.2", "a very short line has a length, and a line of no length has no FEXT").
		atLengths(nil, merge(loud, values{"disturber.name": "loud-synchronous", "disturber.synchronous": true}), 0, 7.5)
	s.group("no-length", "2.2", "a line of no length has no FEXT however low the loss, so no guard may lengthen it").
		atLengths(nil, merge(loud, values{"npsl_db": 150, "fpsl_db": 0}), 0)
	s.group("odd-length", "5.1", "the length is neither rounded nor in km").
		atLengths(nil, builtInDisturber("tcm-isdn"), 1499.5, 3141)
	quiet := disturber("silent", 100, false, silence(), silence())
	s.group("long", "5.1", "on a very long line no guard may clamp the gain, the length or the SNR").
		atLengths(nil, quiet, 7000, 10000)
	s.group("ceiling", "", "with no crosstalk every tone of the band carries 8 bits, and no other tone any").
		atLengths(adslOnly("4.2"), quiet, 0)
	s.group("swamped", "", "tones of under 2 bits carry nothing").atLengths(adslOnly("4.3"), loud, 1000)
	for _, ohm := range []float64{50, 600} {
		s.group(fmt.Sprint("disturber-", ohm, "ohm"), "2.4", "the victim's own impedance against the disturber's").
			atLengths(nil, lopsided(fmt.Sprint("lopsided-", ohm, "ohm"), ohm, false), 1500)
	}
	s.group("other-npsl", "2.1", "NPSL is an input, and can be over FPSL").
		atLengths(nil, merge(lopsided("lopsided", 100, false), values{"npsl_db": 61.3, "fpsl_db": 57}), 3250)
	s.group("other-fpsl", "2.2", "FPSL is an input, and can be under NPSL").
		atLengths(nil, merge(lopsided("lopsided", 100, false), values{"npsl_db": 72, "fpsl_db": 33.7}), 1250)
}
