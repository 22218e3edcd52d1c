package words_test

import (
	"slices"
	"strings"
	"testing"

	"krdbg/internal/words"
)

func TestPhrases(t *testing.T) {
	letters := strings.Split("abcde", "")
	for _, c := range []struct{ got, want string }{
		{words.Count(0, "step"), "0 steps"},
		{words.Count(1, "step"), "1 step"},
		{words.Count(int64(2), "turn"), "2 turns"},
		{words.And(nil), ""},
		{words.And(letters[:1]), "a"},
		{words.And(letters[:2]), "a and b"},
		{words.And(letters[:3]), "a, b and c"},
		{words.And(words.Abridge(letters, 5, 2)), "a, b, c, d and e"},
		{words.And(words.Abridge(letters, 4, 2)), "a, b and 3 more"},
		{words.Shorten("ωωω", 3), "ωωω"},
		{words.Shorten("ωωω", 2), "ωω..."},
		{words.Sentence("nothing comes to \x1b[2J"), "Nothing comes to \ufffd[2J."},
		{words.Printable("a\tb\n\x7f\u009b\u202e\u2066ω\u00a0"), "a b\ufffd\ufffd\ufffd\ufffd\ufffdω\u00a0"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
	if !slices.Equal(letters, strings.Split("abcde", "")) {
		t.Errorf("Abridge has changed its list to %q", letters)
	}
}
