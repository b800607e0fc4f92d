// Package lists has the few operations on slices that the diagnosis and calc need, and that the standard library lacks.
package lists

import "slices"

// Keep lists the items for which wanted is true.
func Keep[T any](items []T, wanted func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if wanted(item) {
			kept = append(kept, item)
		}
	}
	return kept
}

// Every reports whether something holds for all the items.
func Every[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}

// AppendNew appends those items that are not there yet.
func AppendNew[T comparable](items []T, more ...T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// Spread takes count items at even distances.
func Spread[T any](items []T, count int) []T {
	if len(items) <= count {
		return items
	}
	taken := make([]T, count)
	for i := range taken {
		taken[i] = items[i*len(items)/count]
	}
	return taken
}
