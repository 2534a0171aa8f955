package oracle

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

// BenchmarkChart times one chart over a whole buffer.
func BenchmarkChart(b *testing.B) {
	for _, n := range []int{10, 40, 523} {
		b.Run(fmt.Sprintf("%d-words", n), func(b *testing.B) {
			o := New(ArcStandard, OneRoot, randomTree(rand.New(rand.NewPCG(1, 0)), n))
			x := o.items(o.Start(), WholeBuffer)
			for b.Loop() {
				must(newChart(x, o.delta)).release()
			}
		})
	}
}
