package service_test

import (
	"testing"

	"krdbg/model/service"
)

func TestLoadBringsBackTheStateOfAKey(t *testing.T) {
	s := service.NewState(setting(t, "n=3"), setting(t, `s="ab"`))
	keyer := s.Keyer()
	key := string(keyer.Append(nil))
	perform(s, "incr n", 0)
	perform(s, "delfirst s", 1)

	keyer.Load(key)
	if got, want := dump(s.Now()), `n=3 s="ab"`; got != want {
		t.Errorf("the state is %s, want %s", got, want)
	}
}
