package wire

// Undelivered marks an error as a fault in how an answer was handed in, as when
// it is missing or is not JSON. Such an error shows nothing of the calculation.
func Undelivered(err error) error { return undeliveredError{err} }

type undeliveredError struct{ error }

func (e undeliveredError) Unwrap() error { return e.error }

// IsUndelivered marks the error for those who do not know its type.
func (undeliveredError) IsUndelivered() bool { return true }
