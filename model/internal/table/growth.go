package table

import "krdbg/model/service"

// Growing names the value that has grown most from some earlier magnitudes to any of some later ones, or returns "".
func Growing(v service.View, earlier []int64, later ...[]int64) (name string) {
	most := int64(0)
	for _, sizes := range later {
		for i, size := range sizes {
			if place, _ := v.Root(i); size-earlier[i] > most {
				name, most = place.Name, size-earlier[i]
			}
		}
	}
	return name
}
