package nnf

import "github.com/eland-reasoner/eland/internal/base/rows"

// buckets holds a list for each node.
type buckets[T any] struct{ table rows.Table[T] }

// A filed item is on its way into a bucket.
type filed[T any] struct {
	under node
	item  T
}

// newBuckets sorts items under n nodes, and keeps their order under each. It does without [rows.Of], which would copy
// the millions of rows of a release twice more.
func newBuckets[T any](n int, parts ...[]filed[T]) buckets[T] {
	starts := make([]uint32, n+2) // a bucket is counted two places on, and its start then moves one place back as it fills
	for _, part := range parts {
		for _, f := range part {
			starts[f.under+2]++
		}
	}
	for i := range n {
		starts[i+2] += starts[i+1]
	}
	items := make([]T, starts[n+1])
	for _, part := range parts {
		for _, f := range part {
			items[starts[f.under+1]] = f.item
			starts[f.under+1]++
		}
	}
	return buckets[T]{rows.From(starts[:n+1], items)}
}

func (b *buckets[T]) of(n node) []T { return b.table.Row(uint32(n)) }
