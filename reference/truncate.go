package reference

const (
	fewestBits = 2
	mostBits   = 8
)

// Truncate turns a tone's capacity into its load (clause 4.3): rounded down,
// capped at 8, and 0 when under 2.
func Truncate(capacityBits float64) (int, error) {
	if err := notNegative("capacity_bits", capacityBits); err != nil {
		return 0, err
	}
	return truncate(capacityBits), nil
}

func truncate(capacityBits float64) int {
	if capacityBits < fewestBits {
		return 0
	}
	return int(min(capacityBits, mostBits))
}

// ToneBits is one tone's load: [ToneCapacity], then [Truncate].
func ToneBits(psdWPerHz, powerGain, noiseWPerHz, gapDB float64) (int, error) {
	capacityBits, err := ToneCapacity(psdWPerHz, powerGain, noiseWPerHz, gapDB)
	return truncate(capacityBits), err
}
