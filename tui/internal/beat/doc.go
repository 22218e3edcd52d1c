// Package beat makes a beat of a lesson ready, and judges its task. It draws nothing and takes no key, so that playing
// a lesson and checking it have the same moments and the same judges.
//
// prepare.go takes a beat's programs to its moment. guess.go, reach.go, write.go and derive.go each have the judge of
// one kind of task. check.go goes through a whole lesson.
package beat
