package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// frames opens each page at a phone's width, and notes what it finds there.
const frames = `<!DOCTYPE html><pre id="found"></pre>
<iframe src="book.html" width="360"></iframe><iframe src="verdict.html" width="360"></iframe><iframe src="table.html" width="360"></iframe>
<script>onload = () => found.textContent = JSON.stringify([...document.querySelectorAll("iframe")].map(({contentDocument: page}) => {
	const all = selector => [...page.querySelectorAll(selector)];
	return {
		overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
		plots: all("figure svg").filter(svg => svg.getBoundingClientRect().height > 100).length,
		foreign: all("script, img, [src], [href]:not([href^='#'], [href^='data:'])").length,
		deadLinks: all("a").filter(a => !page.getElementById(a.hash.slice(1))).length,
		text: page.body.innerText,
	};
}))</script>`

func TestPagesInChromium(t *testing.T) {
	t.Parallel()
	need(t, "chromium")
	const hostile = "<img src=x onerror=alert(1)>"
	folder := t.TempDir()
	writeAll(t, folder, map[string]string{"frames.html": frames, "mask.csv": "kHz,down " + hostile + ",up\n4,-40,-40\n1104,-50,-90\n"})
	for _, arguments := range [][]string{
		{"spec", "--html", "book.html"},
		{"verify", "--clause", "1.4,4.7", "--html", "verdict.html", "--", "adapter", "gap-of-9.8", "|" + hostile},
		{"calc", "--disturber", "mask.csv", "--html", "table.html"},
	} {
		cmd := exec.Command("dslconform", arguments...)
		cmd.Dir = folder
		if output, err := cmd.CombinedOutput(); exitCodeOf(err) > 1 {
			t.Fatalf("%s", output)
		}
	}
	arguments := strings.Fields("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking " +
		"--disable-component-update --disable-sync --allow-file-access-from-files --dump-dom")
	if os.Geteuid() == 0 {
		arguments = append(arguments, "--no-sandbox") // it does not start as root otherwise
	}
	dom, err := exec.Command("chromium", append(arguments, "--user-data-dir="+filepath.Join(folder, "profile"), "file://"+folder+"/frames.html")...).Output()
	var found []struct {
		Overflow, Plots, Foreign, DeadLinks int
		Text                                string
	}
	noted := regexp.MustCompile(`(?s)id="found">(.*?)</pre>`).FindSubmatch(dom)
	if err != nil || noted == nil || json.Unmarshal([]byte(html.UnescapeString(string(noted[1]))), &found) != nil {
		t.Fatalf("%v\n%.1000s", err, dom)
	}
	for i, want := range []struct {
		plots int
		texts []string
	}{
		{5, []string{"Reading R12", "ビット量の切り捨て", "load = min(⌊capacity⌋, 8)", "cap-of-15", "Glossary"}},
		{5, []string{"Verdict: fails", "The gap starts from 9.8 dB", "follows from 1.4", "not run", hostile}},
		{4, []string{"unconfirmed", "Upstream: rates in kbit/s", hostile}},
	} {
		page := found[i]
		if got := fmt.Sprint(page.Overflow, page.Plots, page.Foreign, page.DeadLinks); got != fmt.Sprint(0, want.plots, 0, 0) {
			t.Errorf("page %d: overflow, plots, foreign elements and dead links are %s", i+1, got)
		}
		for _, text := range want.texts {
			if !strings.Contains(page.Text, text) {
				t.Errorf("page %d lacks %q", i+1, text)
			}
		}
	}
}
