//go:build unix && !linux

package child

// tether does nothing: only Linux can tie a process group's life to ours without a further process.
func tether(int) (release func()) { return func() {} }
