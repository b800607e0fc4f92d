// Package fit finds the fewest causes that reproduce the answers to one operation.
//
// It is model selection by best-first search, with a complexity penalty. A node is a hypothesis: a
// set of causes, each a dial with a value and a place. Its loss is the sum of log(1 + |residual|)
// over the answers. That is a robust loss: matching some answers exactly counts for more than coming
// near to all, so one of several mistakes can be found alone. The loss is estimated on a stratified
// sample, and the queue is ordered by the loss times a penalty for each cause.
//
// Expanding a node is one step of forward selection:
//
//  1. Screen every dial on a few simple answers, finding its value by bisection (screen.go, measure.go).
//  2. Give the best candidates their best place (place.go) and value (tune.go).
//  3. Fit several values at once by the Gauss-Newton method, with robust weights (joint.go).
//
// The search ends when a hypothesis gives every answer within its tolerance (trial.go), or when its
// effort is spent. Effort is counted in tones calculated, so the result does not depend on the machine.
// Backward elimination and rounding then make the hypothesis as simple as it can be (simplify.go).
//
// A fit is not yet a diagnosis. Package explain tests it on new questions.
package fit
