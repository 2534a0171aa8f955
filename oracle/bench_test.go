package oracle

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"arcwalk/corpus"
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

// BenchmarkCount counts from the first configuration of every Czech tree.
func BenchmarkCount(b *testing.B) {
	var trees []corpus.Tree
	for _, file := range sharedFiles(b, "treebanks/Czech-CLTT/*.conllu") {
		trees = append(trees, readTrees(b, file)...)
	}
	for _, s := range []*System{ArcStandard, ArcEager} {
		b.Run(s.name, func(b *testing.B) {
			var times []time.Duration
			refused := 0
			for b.Loop() {
				for _, tree := range trees {
					o, start := New(s, OneRoot, tree), time.Now()
					if _, err := o.Count(o.Start()); err != nil {
						refused++
					}
					times = append(times, time.Since(start))
				}
			}
			slices.Sort(times)
			b.ReportMetric(float64(len(trees)), "trees")
			b.ReportMetric(float64(refused/b.N), "refused")
			b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
		})
	}
}
