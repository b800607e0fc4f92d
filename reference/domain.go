package reference

import (
	"fmt"
	"math"
	"slices"
)

// DomainError reports an input that a formula is not defined for.
type DomainError struct {
	Field string // such as "length_m"
	Rule  string // what the field must be
	Value any
}

func (e *DomainError) Error() string {
	return fmt.Sprintf("%s must be %s, not %#v", e.Field, e.Rule, e.Value)
}

// Each check is a comparison that NaN fails.

func finite(field string, value float64) error {
	if math.Abs(value) <= math.MaxFloat64 {
		return nil
	}
	return &DomainError{field, "a finite number", value}
}

func notNegative(field string, value float64) error {
	if isNotNegative(value) {
		return nil
	}
	return &DomainError{field, "finite and 0 or more", value}
}

func isNotNegative(value float64) bool {
	return value >= 0 && value <= math.MaxFloat64
}

func positive(field string, value float64) error {
	if value > 0 && value <= math.MaxFloat64 {
		return nil
	}
	return &DomainError{field, "finite and above 0", value}
}

func oneOf[T ~string](field string, value T, choices ...T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return &DomainError{field, fmt.Sprintf("one of %q", slices.Clone(choices)), string(value)}
}

func firstError(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}

// checked returns a formula's result unless one of the checks of its inputs
// failed, or inputs that are each in range overflowed together.
func checked(field string, result float64, checks ...error) (float64, error) {
	if err := firstError(checks...); err != nil {
		return 0, err
	}
	if err := finite(field, result); err != nil {
		return 0, fmt.Errorf("the inputs are too extreme: %w", err)
	}
	return result, nil
}
