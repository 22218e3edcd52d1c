package proof

import "krdbg/model"

func (d *deriver) minimise() {
	m := d.program().Canonical(model.FirstMin)
	d.reshape(m.Prefix(), m.Period())
}

// reshape writes the same sequence with another prefix and period.
func (d *deriver) reshape(prefix, period int) {
	if period == 0 {
		return
	}
	// A step moves the prefix by a period at most, so use the longer one. To go
	// far, it is shorter to stretch the period, move once, and shrink it again.
	n, distance := max(period, d.now.period()), abs(prefix-d.now.prefix())
	if distance > 3*n {
		n *= (distance + n - 1) / n
	}
	d.setPeriod(n)
	for d.err == nil && d.now.prefix() != prefix {
		d.add(d.now.shifted(max(-n, min(n, prefix-d.now.prefix()))))
	}
	d.setPeriod(period)
}

// setPeriod goes by way of the greatest common divisor if neither period divides the other.
func (d *deriver) setPeriod(n int) {
	if g := gcd(n, d.now.period()); g != n && g != d.now.period() {
		d.add(d.now.withPeriod(g))
	}
	if n != d.now.period() {
		d.add(d.now.withPeriod(n))
	}
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
