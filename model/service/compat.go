package service

// Load sets the state from a key that [Keyer.Append] made.
//
// Deprecated: Use [Keyer.LoadBytes], which does not copy the key.
func (k *Keyer) Load(key string) { k.LoadBytes([]byte(key)) }
