package calc

import (
	"fmt"

	"github.com/dslconform/dslconform/golden/protocol"
	"github.com/dslconform/dslconform/reference/ratetable"
)

// Question puts a cell as one of the suite's whole calculations. The protocol
// has no pilot tone and no rounding, so the study's are not in it.
func Question(study ratetable.Study, cell ratetable.Cell) protocol.Question {
	id := fmt.Sprintf("table/%s_%s_%.9gm", cell.Victim, cell.Direction, cell.LengthM)
	in := protocol.Values{
		"direction":             string(cell.Direction),
		"length_m":              cell.LengthM,
		"npsl_db":               study.NPSLDB,
		"fpsl_db":               study.FPSLDB,
		"cable":                 study.Cable,
		"disturber.name":        study.Disturber.Name,
		"disturber.ohm":         study.Disturber.Ohm,
		"disturber.synchronous": study.Disturber.Synchronous,
		"disturber.downstream":  study.Disturber.Downstream,
		"disturber.upstream":    study.Disturber.Upstream,
	}
	if cell.Victim == ratetable.ISDN {
		in["signal"] = study.ISDNSignal
		return protocol.Question{ID: protocol.OpISDNSNR + "/" + id, Op: protocol.OpISDNSNR, In: in}
	}
	system, annex := cell.Victim.ADSL()
	in["system"] = string(system)
	in["annex"] = string(annex)
	return protocol.Question{ID: protocol.OpADSLRate + "/" + id, Op: protocol.OpADSLRate, In: in}
}
