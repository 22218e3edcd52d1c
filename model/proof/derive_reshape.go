package proof

// reshape derives the line that produces the same sequence with another prefix and period.
// The sequence must have that period from the end of that prefix on, or the steps are not valid.
//
// Every line on the way produces the sequence too. It repeats from the shorter of the two prefixes on,
// so the period may start anywhere between them, and it repeats with every multiple of either period.
func (d *deriver) reshape(prefix, period int) {
	if period == 0 {
		return // a finite sequence is written in only one way
	}

	// A step moves the period's start by a period at most, so use the longer one.
	stride := max(period, d.line.period())

	// To go far, it is shorter to stretch the period, move once, and shrink it again.
	const stepsByStretching = 3
	distance := abs(prefix - d.line.prefix())
	if distance > stepsByStretching*stride {
		strides := (distance + stride - 1) / stride
		stride *= strides
	}

	d.setPeriod(stride)
	for d.err == nil && d.line.prefix() != prefix {
		remaining := prefix - d.line.prefix()
		by := max(-stride, min(stride, remaining))
		d.add(d.line.shiftPeriod(by))
	}
	d.setPeriod(period)
}

// setPeriod gives the line another of its sequence's periods, by (1).
//
// That axiom needs one period to divide the other. If neither does, the way leads through
// their greatest common divisor, which is a period of every sequence that has both.
func (d *deriver) setPeriod(n int) {
	divisor := gcd(n, d.line.period())
	if divisor != n && divisor != d.line.period() {
		d.add(d.line.resizePeriod(divisor))
	}
	if n != d.line.period() {
		d.add(d.line.resizePeriod(n))
	}
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func abs(n int) int { return max(n, -n) }
