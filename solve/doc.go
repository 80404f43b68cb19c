// Package solve finds heavy packings: given weighted objects and constraints,
// each a set of objects of which at most one may be chosen, it picks the
// objects with the greatest total weight that it can find.
//
// Collect a [Model] with a [Builder] and pass it to [Solve]. Weights are exact
// decimals. Every [Result] has passed [Verify] and carries an upper bound, so
// it says how far from the best it can be. The package does no I/O; package
// formats reads and writes models.
package solve
