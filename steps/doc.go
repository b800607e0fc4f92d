// Package steps runs the feature files against an implementation.
//
// Call [Conform] from your own Go test, or [ConformTo] for feature files of
// your own. [Run] is the same run as data. These plan every scenario first, and
// then ask the questions, so a faulty file is found before any is asked.
//
// [Register] adds the same steps to a godog suite of your own, where each When
// step asks as godog reaches it.
package steps
