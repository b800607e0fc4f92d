// Package reference calculates what crosstalk leaves of a DSL line's
// performance, by the method that a DSL working group in Japan agreed in 2003.
//
// Each function names the clause that it implements; the clauses themselves are
// the feature files. [ISDNSNR] and [ADSLRate] are the two whole calculations,
// and everything else is one of their parts. Spectra are in W/Hz, frequencies
// in Hz and lengths in metres. Input outside a formula's domain gives a
// [*DomainError].
package reference
