package service_test

import (
	"strings"
	"testing"

	"krdbg/model/service"
)

func stateOf(t *testing.T, texts ...string) service.View {
	t.Helper()
	var settings []service.Setting
	for _, text := range texts {
		settings = append(settings, setting(t, text))
	}
	return service.NewState(settings...).Now()
}

func TestAConditionOnABitHoldsAsAnExpectationDoes(t *testing.T) {
	spellings := []string{"0", "1", "F", "T", "false", "true"}
	for _, name := range []string{"aux:1", "in:2", "out", "smbr:b"} {
		for _, held := range spellings {
			v := stateOf(t, name+"="+held)
			for _, asked := range spellings {
				expected, _ := service.ParseSetting(name + "=" + asked)
				for text, want := range map[string]bool{
					name + " == " + asked: v.Has(expected),
					asked + " == " + name: v.Has(expected),
					name + " != " + asked: !v.Has(expected),
				} {
					c, err := v.Condition(text)
					if err != nil || v.Holds(c) != want {
						t.Errorf("with %s=%s, %s should be %t: %v", name, held, text, want, err)
					}
				}
			}
		}
	}
}

func TestAConditionThatCanTellNothingIsRefused(t *testing.T) {
	v := stateOf(t, "aux:1=1", "smnnc=2", "smnnr=1", "smnns=4,5", "n=1")
	for text, cause := range map[string]string{
		"aux:1 == 2":    "is never 2",
		"aux:1 > 0":     "neither less nor greater",
		"smnnc == true": "is never true",
		`"a" == smnns`:  `is never "a"`,
		"n == T":        "no focus or machine `T`",
		"smnnr == null": "",
		"smnns >= 2":    "",
	} {
		_, err := v.Condition(text)
		if (err == nil) != (cause == "") || err != nil && !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: want %q, and got %v", text, cause, err)
		}
	}
}
