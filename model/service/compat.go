package service

// Load makes the state one that has a key that Append gave.
func (k *Keyer) Load(key string) { k.LoadBytes([]byte(key)) }
