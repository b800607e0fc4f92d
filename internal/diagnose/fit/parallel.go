package fit

import (
	"iter"
	"runtime"
	"sync"
	"sync/atomic"
)

// inParallel maps items on every core, and keeps their order.
func inParallel[In, Out any](items []In, do func(In) Out) []Out {
	results := make([]Out, len(items))
	var taken atomic.Int64
	work := func() {
		for i := taken.Add(1) - 1; i < int64(len(items)); i = taken.Add(1) - 1 {
			results[i] = do(items[i])
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(items)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
	return results
}

// growingChunks starts with single items, so that a search for a
// counter-example wastes little if one comes early.
func growingChunks[T any](items []T) iter.Seq[[]T] {
	const singles, largest = 8, 128 // they change only the time taken
	return func(yield func([]T) bool) {
		for done := 0; done < len(items); {
			size := 1
			if done >= singles {
				size = min(done, largest, len(items)-done)
			}
			if !yield(items[done : done+size]) {
				return
			}
			done += size
		}
	}
}
