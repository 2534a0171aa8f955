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

// BenchmarkBestFirst asks about each configuration along a walk through each
// Hungarian sentence, in which one move in ten is random.
func BenchmarkBestFirst(b *testing.B) {
	var trees []corpus.Tree
	for _, file := range sharedFiles(b, "treebanks/Hungarian-Szeged/*.conllu") {
		trees = append(trees, readTrees(b, file)...)
	}
	for _, s := range []*System{Attardi, ArcSwap} {
		for _, words := range []Range{{1, 25}, {40, 80}} {
			b.Run(fmt.Sprintf("%s/%s-words", s, words), func(b *testing.B) {
				var times []time.Duration
				quick := 0
				for rng := rand.New(rand.NewPCG(1, 0)); b.Loop(); {
					for _, gold := range trees {
						o := New(s, OneRoot, gold)
						for c := o.Start(); words.Low <= gold.Len() && gold.Len() <= words.High && !c.Done(); {
							start := time.Now()
							answer := must(o.Bound(c))
							if times = append(times, time.Since(start)); answer.Exact() && times[len(times)-1] < 200*time.Millisecond {
								quick++
							}
							from := answer.ZeroCost()
							if len(from) == 0 || rng.IntN(10) == 0 {
								from = c.Legal()
							} else if len(from) > 1 && from[len(from)-1] == Swap {
								from = from[:len(from)-1] // a swap is mostly free, but no parser makes it for that
							}
							c.apply(Move{Action: pick(rng, from)})
						}
					}
				}
				slices.Sort(times)
				b.ReportMetric(float64(len(times)/b.N), "configurations")
				b.ReportMetric(100*float64(quick)/float64(len(times)), "%exact-in-200ms")
				for name, at := range map[string]int{"median-ms": len(times) / 2, "p99-ms": len(times) * 99 / 100, "max-ms": len(times) - 1} {
					b.ReportMetric(times[at].Seconds()*1000, name)
				}
			})
		}
	}
}
