// Package projection holds the higher notations of program algebra, and
// projects each to K_r. An instruction keeps its origin all the way down.
//
// The projections follow Bergstra and Loots, "Program algebra for sequential
// code". That of Bergstra and Ponse's notation C is our own.
//
// The files, in the order in which to read them:
//
//   - notation.go, instruction.go and program.go have the notations and their texts.
//   - fault.go says which instructions do not fit together. In braces.go and labels.go they find their partners.
//   - project.go leads a program down its chain of notations, by the steps in project_pgl.go and project_c.go.
package projection
