package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// inspection notes what it finds in each frame. Of each folded table it opens the first rows.
const inspection = `<pre id="found"></pre><script>
function inspect(frame) {
	const page = frame.contentDocument;
	const all = selector => [...page.querySelectorAll(selector)];
	const found = {text: page.body.innerText, unfolded: all("details[open]").length};
	all("details tbody tr:nth-child(n+6)").forEach(row => row.remove());
	all("details").forEach(details => details.open = true);

	const width = page.documentElement.clientWidth;
	const isCutOff = element => {
		const box = element.getBoundingClientRect();
		const holder = element.closest(".scroll, .formula, body").getBoundingClientRect();
		const spillsOver = element.localName != "math" && element.scrollWidth > element.clientWidth + 1;
		return box.width == 0 || box.right > Math.min(width, holder.right) + 1 || spillsOver;
	};
	found.cutOff = all("th, td, math").filter(e => e.textContent.trim() && isCutOff(e)).map(e => e.textContent);
	found.overflow = page.documentElement.scrollWidth - width;
	found.plots = all("figure svg").filter(svg => svg.getBoundingClientRect().height > 100).length;
	found.foreign = all("script, img, [src], [href]:not([href^='#'], [href^='data:'])").length;
	found.deadLinks = all("a").map(a => a.hash).filter(hash => !page.getElementById(hash.slice(1)));

	frame.contentWindow.scrollTo(0, page.documentElement.scrollHeight / 2);
	found.contentsInView = all("nav h2").some(heading => heading.getBoundingClientRect().top >= 0);
	return found;
}
onload = () => found.textContent = JSON.stringify([...document.querySelectorAll("iframe")].map(inspect));
</script>`

type findings struct {
	Text                               string
	Unfolded, Overflow, Plots, Foreign int
	CutOff, DeadLinks                  []string
	ContentsInView                     bool
}

const hostile = "<img src=x onerror=alert(1)>"

type page struct {
	name       string
	command    []string
	leastPlots int
	isBook     bool
	texts      []string
}

var pagesToSee = []page{
	{
		name: "book.html", leastPlots: 5, isBook: true,
		command: []string{"spec", "--html", "book.html"},
		texts: []string{
			"Reading R12", "(4) Compatibility with ADSL", "ビット量の切り捨て†", "cap-of-15", "与干渉減数", "Glossary",
		},
	},
	{
		name: "japanese.html", leastPlots: 5, isBook: true,
		command: []string{"spec", "--lang", "ja", "--html", "japanese.html"},
		texts:   []string{"解釈 R12", "AI モデルが翻訳", "原文の誤植", "用語集"},
	},
	{
		name: "verdict.html", leastPlots: 5, isBook: true,
		command: []string{"verify", "--clause", "1.4,4.7", "--html", "verdict.html", "--", "adapter", "gap-of-9.8", "|" + hostile},
		texts:   []string{"Verdict: fails", "9.8 dB", "at fault", "follows from 1.4", "not run", hostile},
	},
	{
		name: "own.html", leastPlots: 5, isBook: true,
		command: []string{"verify", "--features", "mine.feature", "--html", "own.html", "--reference"},
		texts:   []string{"Your scenarios", hostile + " 1 passed", "mine.feature:2", "gap_db = 12.75 dB"},
	},
	{
		name: "table.html", leastPlots: 4,
		command: []string{"calc", "--disturber", "mask.csv", "--html", "table.html"},
		texts:   []string{"unconfirmed", "Upstream: rates in kbit/s", hostile},
	},
}

var pageInputs = map[string]string{
	"mask.csv": "kHz,down " + hostile + ",up\n4,-40,-40\n1104,-50,-90\n",
	"mine.feature": `Feature: Mine
  Scenario: ` + hostile + `
    Given a coding gain of 3 dB and a margin of 6 dB
    When the gap is calculated
    Then the answer agrees with the reference
`,
}

func writePages(t *testing.T, pages ...page) (folder string) {
	folder = t.TempDir()
	writeAll(t, folder, pageInputs)
	for _, p := range pages {
		cmd := exec.Command("dslconform", p.command...)
		cmd.Dir = folder
		if output, err := cmd.CombinedOutput(); exitCodeOf(err) > 1 {
			t.Fatalf("%s", output)
		}
	}
	return folder
}

func chromium(t *testing.T, folder, file, action string) []byte {
	arguments := strings.Fields("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking " +
		"--disable-component-update --disable-sync --allow-file-access-from-files --hide-scrollbars --no-pdf-header-footer")
	if os.Geteuid() == 0 {
		arguments = append(arguments, "--no-sandbox") // it does not start as root otherwise
	}
	arguments = append(arguments, action, "--user-data-dir="+filepath.Join(folder, "profile"), "file://"+folder+"/"+file)
	output, err := exec.Command("chromium", arguments...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return output
}

func TestPagesInChromium(t *testing.T) {
	t.Parallel()
	slow(t)
	need(t, "chromium")
	const widePx = 1400
	widthsPx := []int{360, 390, 768, widePx}
	folder := writePages(t, pagesToSee...)
	frames := "<!DOCTYPE html>"
	for _, p := range pagesToSee {
		for _, widthPx := range widthsPx {
			frames += fmt.Sprintf(`<iframe src="%s" width="%d" height="900"></iframe>`, p.name, widthPx)
		}
	}
	writeAll(t, folder, map[string]string{"frames.html": frames + inspection})
	dom := chromium(t, folder, "frames.html", "--dump-dom")
	var found []findings
	noted := regexp.MustCompile(`(?s)id="found">(.*?)</pre>`).FindSubmatch(dom)
	if noted == nil || json.Unmarshal([]byte(html.UnescapeString(string(noted[1]))), &found) != nil {
		t.Fatalf("%.1000s", dom)
	}
	for i, p := range pagesToSee {
		for j, widthPx := range widthsPx {
			t.Run(fmt.Sprintf("%s at %d px", p.name, widthPx), func(t *testing.T) {
				p.check(t, found[i*len(widthsPx)+j], widthPx == widePx)
			})
		}
	}
}

func (p page) check(t *testing.T, found findings, isWide bool) {
	if found.Overflow > 0 || len(found.CutOff) > 0 {
		t.Errorf("the page is %d px too wide, and these are hidden or cut off: %.300s", found.Overflow, strings.Join(found.CutOff, " | "))
	}
	if found.Foreign > 0 || len(found.DeadLinks) > 0 {
		t.Errorf("%d elements run or load something, and these links are dead: %q", found.Foreign, found.DeadLinks)
	}
	if found.Plots < p.leastPlots {
		t.Errorf("%d plots, want %d", found.Plots, p.leastPlots)
	}
	if p.isBook && found.Unfolded > 0 {
		t.Errorf("%d tables are not folded", found.Unfolded)
	}
	if want := p.isBook && isWide; found.ContentsInView != want {
		t.Errorf("halfway down, the contents are in view: %v, want %v", found.ContentsInView, want)
	}
	for _, text := range p.texts {
		if !strings.Contains(found.Text, text) {
			t.Errorf("the page lacks %q", text)
		}
	}
}

func TestThePrintedBookHasPageNumbersAndNoVectors(t *testing.T) {
	t.Parallel()
	slow(t)
	need(t, "chromium", "pdftotext")
	folder := writePages(t, page{command: []string{"spec", "1.4", "4.2", "--html", "book.html"}})
	folded, err := os.ReadFile(filepath.Join(folder, "book.html"))
	if err != nil {
		t.Fatal(err)
	}
	writeAll(t, folder, map[string]string{"book.html": strings.ReplaceAll(string(folded), "<details>", "<details open>")})
	pdf := filepath.Join(folder, "book.pdf")
	chromium(t, folder, "book.html", "--print-to-pdf="+pdf)
	text, err := exec.Command("pdftotext", "-layout", pdf, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	sheets := strings.Split(strings.TrimSuffix(string(text), "\f"), "\f")
	for i, sheet := range sheets {
		if number := fmt.Sprintf("%d/%d", i+1, len(sheets)); !strings.HasSuffix(strings.Join(strings.Fields(sheet), ""), number) {
			t.Errorf("this sheet does not end with %s:\n%s", number, sheet)
		}
	}
	if !strings.Contains(string(text), "255") || strings.Contains(string(text), "snr_gap/") {
		t.Errorf("table 1 must be printed, and no vector:\n%s", text)
	}
}

func TestThePageBlamesTheClausesThatTheTerminalDoes(t *testing.T) {
	t.Parallel()
	path := filepath.Join(t.TempDir(), "verdict.html")
	terminal, _ := exec.Command("dslconform", "verify", "--html", path, "--", "adapter", "gap-of-9.8").Output()
	verdict, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	clausesIn := func(text []byte, pattern string) (clauses []string) {
		for _, match := range regexp.MustCompile(pattern).FindAllSubmatch(text, -1) {
			clauses = append(clauses, string(match[1]))
		}
		return clauses
	}
	marked := clausesIn(terminal, `(?m)^FAIL (\d\.\d) `)
	red := clausesIn(verdict, `<li><a href="#clause-([\d.]+)">.*"badge failed"`)
	if len(marked) == 0 || !slices.Equal(marked, red) {
		t.Errorf("the terminal blames %v, and the page %v", marked, red)
	}
}
