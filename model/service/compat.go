package service

// Load makes the state one that has a key that Append gave.
//
// Deprecated: Use [Keyer.LoadBytes], which does not copy the key.
func (k *Keyer) Load(key string) { k.LoadBytes([]byte(key)) }
