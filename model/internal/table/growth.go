package table

import "krdbg/model/service"

// Growing returns the name of the root whose magnitude has grown most from earlier to any of later, or "" if none has
// grown. Each slice is a result of [service.View.Magnitudes] for the state that v views.
func Growing(v service.View, earlier []int64, later ...[]int64) string {
	name := ""
	mostGrowth := int64(0)
	for _, sizes := range later {
		for i, size := range sizes {
			if growth := size - earlier[i]; growth > mostGrowth {
				root, _ := v.Root(i)
				name = root.Name
				mostGrowth = growth
			}
		}
	}
	return name
}
