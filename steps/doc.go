// Package steps runs the feature files against an implementation.
//
// Call [Test] from your own Go test. [Run] is the same run as data.
package steps
