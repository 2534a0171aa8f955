package perceptron

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// askForLargePages spares a large table most of its page faults and address
// translations. It is only advice, which Linux may refuse.
func askForLargePages(buckets []bucket) {
	const largePage = 2 << 20
	if size := len(buckets) * len(bucket{}); size >= largePage {
		_ = unix.Madvise(unsafe.Slice(&buckets[0][0], size), unix.MADV_HUGEPAGE)
	}
}
