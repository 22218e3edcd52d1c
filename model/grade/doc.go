// Package grade decides whether two programs agree, and whether an answer is right. It knows nothing of files.
//
// # The way through the files
//
// Three judgements stand by themselves:
//
//   - compare.go compares threads and programs, and sides.go describes how they differ.
//   - agree.go runs two programs on many inputs, which trials.go prepares.
//   - derivation.go verifies a derivation against the --from and --to of derivation_question.go.
//
// Marking is built on those, and on package search. An [Exercise] is made in exercise.go: model_read.go
// reads the model and finds its kind, as in kind.go, and model_try.go marks the model as if it were an answer, and
// chooses the budget of budget.go. survey.go records what a model system does, and uncompared.go warns of
// the model's actions that marking does not compare.
//
// An answer comes to mark.go. It is read in each way that its headings allow by readings.go, and then
// judged by the mark_ file for its kind. A program or a system goes through mark_program.go first, and the
// programs of a system are matched with the model's by mark_goals.go and pairing.go.
// autocorrect.go sees whether a word processor is to blame, and reasons.go puts errors into a mark's words.
package grade
