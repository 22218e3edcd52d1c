// Package picture lays small graphs out on a grid, and draws them with box
// characters: threads as the paper draws them, and molecules.
//
// States stand in ranks from the top down. All edges to one state share their
// lines as far as they can, so lines that are joined have just one arrowhead.
// Where two lines cross, the vertical one is drawn whole.
//
// [Around] takes a [Graph] from something larger, [Lay] makes a [Picture] of it,
// and [Picture.Draw] fills a [Sheet] with a part of that.
//
// # The way through the files
//
// graph.go has the graph, and describe.go makes one of a thread or a molecule.
// node.go says how a node is written, and text.go measures and shortens text.
//
// layout.go chooses between two layouts. The one in ranks has five phases. Each settles one thing, and
// none goes back on an earlier one. They fill in the plan of plan.go, which explains the words used here.
//
//  1. ranks.go gives each node a rank. An edge that skips a rank or goes up gets a lane, a vertical
//     line beside the nodes. Nodes and lanes together are the posts.
//  2. order.go orders the posts from left to right, with as few crossings as it can find. order_cost.go counts them.
//  3. columns.go gives each post a column, so that nothing overlaps and lines are as straight as
//     they can be. It states that as springs, which springs.go solves.
//  4. channel.go puts the horizontal lines between two ranks on tracks, so that no two run over each other.
//     Those lines are the wires of wire.go, and passage.go says which of them each edge needs.
//  5. route.go counts the rows, and strings the corners of each edge together.
//
// Phases 2 and 3 have a budget. When it runs out the picture is uglier, but still right.
// The budget counts steps and not time, so the same graph always gives the same picture.
//
// The other layout is for molecules that people draw from left to right. row_order.go finds out whether
// a graph reads so and in which order, and rows.go places it.
//
// squeeze.go takes spare rows out of a finished picture. draw.go draws one, with lines.go, on the cells of sheet.go.
package picture
