// Package features holds the specification as Gherkin: one file for each
// clause, named for its number.
package features

import "embed"

// Files holds the feature files.
//
//go:embed *.feature
var Files embed.FS
