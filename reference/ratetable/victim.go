package ratetable

import (
	"fmt"
	"strings"

	"github.com/dslconform/dslconform/reference"
)

// Victim is a system whose performance is calculated.
type Victim string

// ISDN is the one victim that has an SNR and no rate.
const ISDN Victim = "isdn"

// Victims lists all seven victims.
func Victims() []Victim {
	return []Victim{ISDN, "g992.1-a", "g992.1-c-dbm", "g992.1-c-fbm", "g992.2-a", "g992.2-c-dbm", "g992.2-c-fbm"}
}

// ADSL splits the name of a victim other than ISDN.
func (v Victim) ADSL() (reference.System, reference.Annex) {
	system, annex, _ := strings.Cut(string(v), "-")
	return reference.System(system), reference.Annex(annex)
}

// ParseVictim checks a victim's name.
func ParseVictim(name string) (Victim, error) {
	for _, victim := range Victims() {
		if string(victim) == name {
			return victim, nil
		}
	}
	return "", &reference.DomainError{Field: "victim", Rule: fmt.Sprintf("one of %q", Victims()), Value: name}
}
