package table

import "krdbg/model/service"

// Growing names the value that has grown most from some earlier magnitudes to any of some later ones,
// or returns "" if none has grown. All are as [service.View.Magnitudes] gives them, for the view's state.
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
