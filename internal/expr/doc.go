// Package expr compiles and runs filters and templates. Their expressions are written in CEL.
//
// Customers write these expressions, so the package has three separate protections:
//
//   - Size limits on the source bound the time and memory that compiling takes (compile.go,
//     regexp.go).
//   - A budget bounds one evaluation, which fails when it has cost too much (budget.go).
//     prepare.go and plan.go change the compiled program so that it charges the budget.
//   - A Limiter bounds all the evaluations of one org together, by making costly ones wait for
//     each other (limiter.go). An Overflow keeps that wait away from other orgs (overflow.go).
//
// A result must depend only on the input, because a retry must render the same bytes. That is
// why the budget counts work and not time, and why the Limiter can delay or stop work but never
// changes a result.
package expr
