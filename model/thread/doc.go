// Package thread holds regular threads, the behaviour of K_r programs. It
// extracts them from programs, minimises and compares them, and turns them
// back into programs.
//
// A [Thread] is a list of linear equations, each of which is a [State]. They are in thread.go and state.go.
// The other files each do one thing with them:
//
//   - From a program to its thread: extract.go. To do that as on paper, working.go
//     lists uses of the paper's Table 2, which is in equation.go.
//   - To the minimal thread: minimal.go, which refines the blocks of partition.go, with a head start from
//     fingerprint.go. In bisimulation.go a thread is mapped onto its minimal one.
//   - Comparing: witness.go tells two threads apart, with the union-find forest of union_find.go.
//     For two programs, verdict.go decides each relation of relation.go.
//     Behavioural congruence is in context.go, and context_search.go finds the context that parts two programs.
//   - From a thread to a program: synth.go is the paper's construction, compact.go gives a short program at
//     once, and shortest.go searches for a shortest. Read shortest_pattern.go before the other files of that search.
package thread
