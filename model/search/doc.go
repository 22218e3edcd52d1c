// Package search visits every configuration of a system, on every schedule and reply, and finds
// its outcomes, its stuck programs and the violations of some properties.
//
// That nothing was found is a proof only if [Result.Complete] says so. What is found is certain either way.
//
// A search has two halves. The first explores the configurations, and finds what a single one can
// show: a clash, a forbidden action or a wrong outcome. The second looks through the graph of all
// of them for the rest. Both keep within one limit on memory.
//
// # The way through the files
//
// Start with search.go, which calls the rest in order. What goes in is in options.go, and what
// comes out is in finding.go and programs.go. Queries on a result are in inspect.go, replay.go and standing.go.
//
// The first half:
//
//   - space.go keeps configurations as keys, and spots.go marks instructions in the programs.
//   - explore.go is the breadth-first search, and batch.go takes its turns, if it can on another core.
//   - properties.go watches each configuration as it comes.
//   - limits.go, memory.go and grace.go say when to give up.
//
// The second half has a file for each pass:
//
//   - stuck.go finds stuck programs, and waits.go what they wait for. Both rest on progress.go,
//     which follows the programs' instructions with control_flow.go.
//   - starvation.go, reaches.go, shutout.go and deadend.go each find what they are named for.
//   - outcomes.go spells out the outcomes, which outcome_table.go collects and outcome_heap.go puts in order.
//     They are told apart by their values in classes.go, and by their output in outputs.go and output_graph.go.
//
// The passes share some algorithms on graphs, which know nothing of configurations:
//
//   - graph.go is the graph, which is made of the lists of paged_list.go. Pairs are numbered in pairs.go.
//   - components.go finds strongly connected components, and gather.go what can be reached from each node.
//   - switches.go says which path is the best, and paths.go traces it. For other paths there is route.go.
package search
