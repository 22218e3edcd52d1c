package service

// An Error is the refusal of an action or a setting.
type Error struct{ Cause, Mend string }

func (e *Error) Error() string { return e.Cause + "\n" + e.Mend }
