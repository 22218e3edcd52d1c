package service_test

import (
	"testing"

	"krdbg/model"
	"krdbg/model/service"
)

func repeat(t *testing.T, s *service.State, times int, actions ...string) {
	t.Helper()
	calls := make([]*service.Call, len(actions))
	for i, a := range actions {
		calls[i], _ = s.Resolve(model.NewAction(a))
	}
	for n := range times {
		for _, c := range calls {
			if r := s.Perform(c, 0); !r.Reply {
				t.Fatalf("round %d of %v gives %+v", n, actions, r)
			}
		}
	}
}

func TestLimitsCountWhatIsHeld(t *testing.T) {
	const many = service.MaxThings * 6 / 10
	s := service.NewState()
	repeat(t, s, many, "smnns:a.push(1)")
	repeat(t, s, many, "smnns:a.pop", "smnns:b.push(1)")
	repeat(t, s, service.MaxThings-many, "smnns:a.push(1)")
	push, _ := s.Resolve(model.NewAction("smnns:b.push(1)"))
	if s.Perform(push, 0).Limit != service.StackLimit {
		t.Error("two stacks hold more than the limit")
	}
	repeat(t, service.NewState(), many, "x=new", "x.+f", "x.-f", "x.+g")
}
