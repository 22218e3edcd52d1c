// Package service answers actions from a state: the PGA Toolset's counters,
// registers, stacks, console and molecules, and the Boolean registers of
// Bergstra and Middelburg.
//
// An action is resolved once to a [Call], which [State.Perform] then carries
// out with no text involved. A [View] shows the state, at present or in the past.
// A [Keyer] packs it into bytes, for a search.
//
// # The way through the files
//
// A state is a list of cells, and each holds one value: value.go, cells.go and state.go.
// The bytes of strings are in buffer.go, and how much a state may hold is in limits.go.
//
// An action is read into a request: request.go, parse_machine.go, and parse_molecular.go with reader.go.
// The request is tied to the cells of one state in call.go, and carried out in perform.go.
// What comes of it is in result.go.
//
// What the machines do is in machines.go and bits.go. What the molecular actions do is in molecules.go and
// string_verbs.go, which reach their values through operand.go.
//
// Every change goes through State.set, which tells the mark and the past. The mark, in mark.go, knows
// whether the state has come back to an earlier one. The past keeps all that each cell has held: past.go,
// change.go, change_log.go and rewind.go.
//
// The rest looks at a state, or at an action's text:
//
//   - view.go, place.go and names.go find a value, and show.go puts it into words.
//   - reach.go follows the atoms from the foci.
//   - key.go, key_load.go and key_visit.go turn a state into a key and back.
//   - fingerprint.go makes the values of different states comparable.
//   - condition.go and parse_condition.go have tests such as n == 3, and setting.go starting values such as n=3.
//   - usage.go says which names an action needs and gives, and descriptions.go what the services offer.
package service
