package mistake

import (
	"slices"
	"sync"

	"github.com/dslconform/dslconform/golden"
)

// probesPerOp vectors, evenly spread, meet every branch of an operation.
const probesPerOp = 40

// Reaches reports whether the mistake, in its usual form, changes the answers
// to an operation. It samples the vectors, so it can miss a very slight change.
func (m *Mistake) Reaches(op string) bool {
	wrong := Making(m.Forms()[0])
	for _, probe := range probes()[op] {
		if !slices.Equal(wrong.outputs(op, probe.In, 0), probe.right) {
			return true
		}
	}
	return false
}

type probe struct {
	golden.Vector
	right []any
}

var probes = sync.OnceValue(func() map[string][]probe {
	vectors := map[string][]golden.Vector{}
	for _, vector := range golden.Vectors() {
		vectors[vector.Op] = append(vectors[vector.Op], vector)
	}
	byOp, right := map[string][]probe{}, Making()
	for op, all := range vectors {
		// Cheap operations are probed in full.
		stride := 1
		if len(all[0].In.Curve("cable").Values) > 0 {
			stride = len(all)/probesPerOp | 1
		}
		for i := 0; i < len(all); i += stride {
			byOp[op] = append(byOp[op], probe{all[i], right.outputs(op, all[i].In, 0)})
		}
	}
	return byOp
})
