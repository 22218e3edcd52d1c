// Package notation reads and writes programs and threads as text.
//
// It reads K_r, PGA, the higher notations and thread specifications as people
// write them, keeps the place of each instruction, and explains what it
// refuses. Whatever it prints within the limits, it reads back.
package notation
