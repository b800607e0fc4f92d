// Package steps runs the feature files against an implementation.
//
// Call [Conform] from your own Go test, or [ConformTo] for feature files of
// your own. [Run] is the same run as data.
//
// A run has two stages. First godog runs the steps, which only write down what
// to ask and what to accept. Then the questions are asked. So a faulty feature
// file is found before an implementation is troubled.
package steps
