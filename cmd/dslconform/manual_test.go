package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// block is a fenced block of the manual. One that follows <!-- file: NAME --> is
// that file, and a console block is commands with their output.
type block struct{ file, language, text string }

var fenced = regexp.MustCompile("(?ms)(?:^<!-- file: (\\S+) -->\n)?^```(\\w*)\n(.*?)^```$")

func blocksOf(t *testing.T, page string) (blocks []block) {
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	for _, parts := range fenced.FindAllStringSubmatch(string(text), -1) {
		blocks = append(blocks, block{file: parts[1], language: parts[2], text: parts[3]})
	}
	return blocks
}

func filesIn(blocks []block) map[string]string {
	files := map[string]string{}
	for _, b := range blocks {
		if b.file != "" {
			files[b.file] = b.text
		}
	}
	return files
}

func writeAll(t *testing.T, folder string, files map[string]string) {
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func pages() []string {
	all, _ := filepath.Glob(root + "/docs/*.md")
	return append(all, root+"/README.md")
}

// slowPages run the diagnosis, or the whole suite, several times.
var slowPages = []string{"verify.md", "diagnosis.md", "adapter-guide.md", "quickstart.ja.md"}

func TestTheManualsCommandsPrintWhatItShows(t *testing.T) {
	for _, page := range pages() {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			if slices.Contains(slowPages, filepath.Base(page)) {
				slow(t)
			}
			folder := t.TempDir()
			if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS(root+"/docs")); err != nil {
				t.Fatal(err)
			}
			for _, b := range blocksOf(t, page) {
				writeAll(t, folder, filesIn([]block{b}))
				if b.language != "console" {
					continue
				}
				for _, step := range strings.Split("\n"+b.text, "\n$ ")[1:] {
					command, shown, _ := strings.Cut(step, "\n")
					runShown(t, folder, command, shown)
				}
			}
		})
	}
}

// runShown wants the output shown, in which ... stands for anything. With
// none shown, it wants success.
func runShown(t *testing.T, folder, command, shown string) {
	need(t, "sh")
	need(t, regexp.MustCompile(`python3|octave-cli`).FindAllString(command, -1)...)
	cmd := exec.Command("sh", "-c", command)
	cmd.Dir, cmd.Env = folder, append(os.Environ(), "PYTHONUNBUFFERED=") // the guide shows a missing flush
	output, err := cmd.CombinedOutput()
	asShown := err == nil
	if shown != "" {
		asShown = fits(shown, waitingNotice.ReplaceAllString(string(output), ""))
	}
	if !asShown {
		t.Errorf("$ %s\n%v\n%.5000s", command, err, output)
	}
}

// waitingNotice is printed, or not, according to how busy the machine is.
var waitingNotice = regexp.MustCompile(`(?m)^(?:Waiting up to .* for the first answer\.|Diagnosing: ).*\n`)

func fits(shown, output string) bool {
	anything := strings.NewReplacer(`\.\.\.`+"\n", `.*`, `\.\.\.`, `.*`)
	pattern := anything.Replace(regexp.QuoteMeta(strings.TrimSpace(shown)))
	return regexp.MustCompile(`(?s)^` + pattern + `$`).MatchString(strings.TrimSpace(output))
}

func TestTheManualsLinksAndMakeTargetsExist(t *testing.T) {
	makefile, _ := os.ReadFile(root + "/Makefile")
	for _, page := range pages() {
		text, _ := os.ReadFile(page)
		for _, link := range regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`).FindAllStringSubmatch(string(text), -1) {
			if !linkLeadsSomewhere(page, link[1], link[2]) {
				t.Errorf("%s links to %s", page, link[0])
			}
		}
		for _, target := range regexp.MustCompile("(?m)(?:^|`)make (\\w+)").FindAllStringSubmatch(string(text), -1) {
			if !strings.Contains(string(makefile), "\n"+target[1]+":") {
				t.Errorf("%s mentions make %s", page, target[1])
			}
		}
	}
}

func linkLeadsSomewhere(page, path, anchor string) bool {
	target := page
	if path != "" {
		target = filepath.Join(filepath.Dir(page), path)
	}
	if anchor == "" {
		_, err := os.Stat(target)
		return err == nil
	}
	linked, _ := os.ReadFile(target)
	for _, heading := range headings.FindAllStringSubmatch(string(linked), -1) {
		words := punctuation.ReplaceAllString(strings.ToLower(heading[1]), "")
		if strings.ReplaceAll(words, " ", "-") == anchor {
			return true
		}
	}
	return false
}

var (
	headings = regexp.MustCompile(`(?m)^#+ (.*)$`)
	// punctuation is what GitHub leaves out of a heading's anchor.
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)
