package output

import (
	"errors"
	"io/fs"
	"os"
	"regexp"
)

// Stdout is the path that stands for standard output.
const Stdout = "-"

// standardStream returns standard output or standard error if path names it, as /dev/stdout does, and otherwise nil.
// To open or replace such a path would destroy the log that the shell has sent the stream to.
func standardStream(path string) *os.File {
	if path == Stdout {
		return os.Stdout
	}
	named, err := os.Stat(path)
	if err != nil {
		return nil
	}
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		info, err := stream.Stat()
		if err == nil && os.SameFile(named, info) {
			return stream
		}
	}
	return nil
}

var descriptor = regexp.MustCompile(`^/(?:dev|proc/self)/fd/\d+$`)

// cannotBeReplaced is true of a pipe, a device, and any file that the shell has opened for us.
func cannotBeReplaced(path string, info fs.FileInfo) bool {
	return !info.Mode().IsRegular() || descriptor.MatchString(path)
}

func appendTo(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}
