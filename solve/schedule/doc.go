// Package schedule decides which requests get the resources that they compete
// for, and where and when.
//
// Fill in a [Schedule] and call [Schedule.Solve]. The [Plan] has a [Placement]
// for each request and a [Reason] for each one that is left out, and
// [Plan.Offers] says where those would fit instead.
// [Schedule.Check] finds the clashes in what is asked for, and
// [Schedule.Encode] poses the same problem as set packing.
//
// The common rules are fields of a [Resource], a [Request] and a [Part]. The others, such
// as [After] and [OnlyAt], are values in Schedule.Rules.
//
// The package does no I/O and makes no sentences: it only carries the names
// that it is given. Package formats puts a plan into words.
package schedule
