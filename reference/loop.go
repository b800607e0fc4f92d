package reference

// Disturber is the system that leaks crosstalk into the victim.
type Disturber struct {
	Name        string
	Ohm         float64
	Synchronous bool  // it sends in turns, in step with ISDN
	Downstream  Curve // W/Hz
	Upstream    Curve // W/Hz
}

// Loop is one direction of the victim's line, with the disturbers beside it.
type Loop struct {
	Direction Direction // the victim's
	LengthM   float64   // of victim and disturbers alike
	NPSLDB    float64
	FPSLDB    float64
	Cable     Curve // K_LOOP, in dB/km
	Disturber Disturber
}

// Reception is what reaches a receiver at one frequency.
type Reception struct {
	FHz          float64
	PowerGain    float64
	SignalWPerHz float64 // after the line's loss
	NEXTWPerHz   float64
	FEXTWPerHz   float64
	NoiseWPerHz  float64 // what this receiver hears of the crosstalk and the background
}

func (l Loop) check(topHz float64) error {
	return firstError(
		l.Direction.check(), notNegative("length_m", l.LengthM),
		finite("npsl_db", l.NPSLDB), finite("fpsl_db", l.FPSLDB),
		l.Cable.check("cable", topHz), positive("disturber.ohm", l.Disturber.Ohm),
		l.Disturber.Downstream.check("disturber.downstream", topHz),
		l.Disturber.Upstream.check("disturber.upstream", topHz))
}

// channel is a checked loop as one receiver sees it, with the parts that do
// not depend on frequency worked out once.
type channel struct {
	Loop
	receiver                 Receiver
	victimOhm                float64
	nearSource, farSource    Curve
	nextLeakage, fextLeakage float64
}

func (l Loop) seenBy(receiver Receiver, victimOhm float64) channel {
	// Reading R6: the transmitters beside a receiver send the opposite way.
	near, far := l.Disturber.Upstream, l.Disturber.Downstream
	if l.Direction == Upstream {
		near, far = far, near
	}
	return channel{l, receiver, victimOhm, near, far, FromDB(-l.NPSLDB), FromDB(-l.FPSLDB)}
}

func (c *channel) receive(fHz, sentWPerHz float64) Reception {
	powerGain := lineGain(c.Cable.At(fHz), c.LengthM)
	next := Coupling{c.nearSource.At(fHz), fHz, c.victimOhm, c.Disturber.Ohm}.next(c.nextLeakage)
	fext := Coupling{c.farSource.At(fHz), fHz, c.victimOhm, c.Disturber.Ohm}.fext(c.fextLeakage, powerGain, c.LengthM)
	return Reception{
		FHz: fHz, PowerGain: powerGain, SignalWPerHz: sentWPerHz * powerGain,
		NEXTWPerHz: next, FEXTWPerHz: fext,
		NoiseWPerHz: noise(c.receiver, c.Disturber.Synchronous, next, fext),
	}
}
