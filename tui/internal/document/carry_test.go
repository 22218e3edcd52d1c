package document

import "testing"

func TestALostStretchIsNotFoundAgainByALaterEdit(t *testing.T) {
	s := Stretch{Start: 0, End: 1}
	s.follow(edit{start: 0, removed: "a;b", inserted: "c;d", wholesale: true})
	s.follow(edit{start: 0, removed: "c", inserted: "e"})
	if !s.Lost {
		t.Errorf("it is taken to be %+v", s)
	}
}
