// Package formats connects files to the models of package solve.
//
// A [Table] lists formats. [Table.Read] detects a file's format and returns a
// [Problem]: a model with the names that explain it. [Problem.Solve] turns
// that into a [Plan], with a decision and a reason for every
// request. A format's writers export a problem or a plan.
//
// Package builtin has the table of Packsheet's own formats. To add one,
// append a [Format] to that table; nothing is registered globally.
package formats
