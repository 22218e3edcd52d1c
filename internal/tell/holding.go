package tell

import (
	"maps"
	"slices"

	"krdbg/model/search"
)

// Holding returns a short phrase for each property that a search has proved, such as "nothing can get stuck". It
// returns nil if the search is not complete.
func Holding(r *search.Result, o search.Options) []string {
	if !r.Complete() {
		return nil
	}
	var proved []string
	for _, property := range slices.Sorted(maps.Keys(wordings)) {
		w := wordings[property]
		for _, subject := range w.asked(o) {
			if !isFound(r, property, subject) {
				proved = append(proved, w.holds(subject))
			}
		}
	}
	return proved
}

func isFound(r *search.Result, property search.Property, subject string) bool {
	return slices.ContainsFunc(r.Findings, func(f search.Finding) bool {
		return f.Property == property && f.Subject == subject
	})
}
