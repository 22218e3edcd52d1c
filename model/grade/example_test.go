package grade_test

import (
	"context"
	"fmt"

	"krdbg/model/grade"
	"krdbg/model/notation"
)

func Example() {
	ctx := context.Background()
	model := notation.Text{Content: "// krdbg: --for n=0..8 --result y\ny = n; incr y n"}
	exercise, err := grade.NewExercise(ctx, model, grade.Options{})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, answer := range []string{"y = 0; incr y n; incr y n", "y = n; + n == 1 { incr y }"} {
		fmt.Println(exercise.Mark(ctx, notation.Text{Content: answer}))
	}
	// Output:
	// {ok it agrees with the model on all 9 inputs}
	// {wrong for n=2 it ends with y = 2, and the model with y = 4}
}
