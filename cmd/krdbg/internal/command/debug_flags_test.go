package command

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"krdbg/model"
	"krdbg/model/step"
)

func TestTheDebuggersFlagsNeedNoRoot(t *testing.T) {
	cmd := &cobra.Command{}
	flags := addDebugFlags(cmd, addSharedFlags(cmd))
	if err := cmd.ParseFlags(strings.Fields("--sample turnstile --replies TF --set push=random --ascii")); err != nil {
		t.Fatal(err)
	}
	o := flags.options()
	if o.Replies.String() != "TF" || o.Toggles[model.NewAction("push")] != step.Random || !o.ASCII {
		t.Errorf("the options are %+v", o)
	}

	programs, err := flags.reader.Members(nil)
	if err != nil {
		t.Fatal(err)
	}
	if err := flags.check(t.Context(), programs); err != nil {
		t.Error(err)
	}
}
