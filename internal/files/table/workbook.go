package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/dslconform/dslconform/internal/files/text"
)

var errNotAWorkbook = errors.New("this is not an .xlsx workbook; save it as .xlsx or CSV")

// workbook reads the parts of an .xlsx file. excelize, which writes our workbooks, cannot serve here: it gives
// blanks for a formula with no value and for a broken cell, and takes XML that is cut short as a sheet's end.
type workbook struct {
	parts   map[string]*zip.File // by partKey
	strings []cellText
	styles  []cellStyle
	// uncalculated is set by programs that store 0 for each formula, and leave the calculation to the reader.
	uncalculated bool
	used         budget
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func parseWorkbook(file string, data []byte) ([]*Sheet, error) {
	book, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	mainPart := book.mainPart()
	if book.parts[partKey(mainPart)] == nil || !strings.HasSuffix(mainPart, ".xml") {
		return nil, errNotAWorkbook
	}
	var index struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			ID    string `xml:"id,attr"`
			State string `xml:"state,attr"`
		} `xml:"sheets>sheet"`
		Calculation struct {
			OnLoad string `xml:"fullCalcOnLoad,attr"`
		} `xml:"calcPr"`
	}
	if err := book.decode(mainPart, &index); err != nil {
		return nil, damaged(err)
	}
	if len(index.Sheets) == 0 {
		return nil, errNotAWorkbook
	}
	book.uncalculated = isTrue(index.Calculation.OnLoad)
	partOf, err := book.readSharedParts(mainPart)
	if err != nil {
		return nil, damaged(err)
	}
	var sheets []*Sheet
	for _, entry := range index.Sheets {
		sheet := &Sheet{Path: file, Name: entry.Name, isHidden: entry.State == "hidden" || entry.State == "veryHidden"}
		if err := book.readSheet(sheet, partOf[entry.ID]); err != nil {
			return nil, fmt.Errorf("sheet %.60q: %w", entry.Name, err)
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged or cut short: %w", cause)
}

// openArchive can trust the sizes, since archive/zip reads no further.
func openArchive(data []byte) (*workbook, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	book := &workbook{parts: map[string]*zip.File{}}
	var total uint64
	for _, file := range archive.File {
		total += min(file.UncompressedSize64, maxUnzippedBytes+1)
		if total > maxUnzippedBytes {
			return nil, fmt.Errorf("the workbook unzips to more than the limit of %d MiB", maxUnzippedBytes>>20)
		}
		book.parts[partKey(file.Name)] = file
	}
	return book, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (w *workbook) mainPart() string {
	links, _ := w.relationshipsOf("") // without them, the usual name is tried
	for _, link := range links {
		if strings.HasSuffix(link.Type, "/officeDocument") {
			return link.Target
		}
	}
	return "xl/workbook.xml"
}

// relationshipsOf lists what a part refers to, with each target's whole name.
func (w *workbook) relationshipsOf(part string) ([]relationship, error) {
	folder, name := path.Split(part)
	var list struct{ Relationship []relationship }
	err := w.decode(folder+"_rels/"+name+".rels", &list)
	for i, link := range list.Relationship {
		if !strings.HasPrefix(link.Target, "/") {
			list.Relationship[i].Target = path.Join(folder, link.Target)
		}
	}
	return list.Relationship, err
}

// readSharedParts reads the strings and the number formats. It gives the other parts' names by their ids.
func (w *workbook) readSharedParts(mainPart string) (map[string]string, error) {
	links, err := w.relationshipsOf(mainPart)
	if err != nil {
		return nil, err
	}
	partOf := map[string]string{}
	stringsPart, stylesPart := "xl/sharedStrings.xml", "xl/styles.xml"
	for _, link := range links {
		partOf[link.ID] = link.Target
		switch path.Base(link.Type) {
		case "sharedStrings":
			stringsPart = link.Target
		case "styles":
			stylesPart = link.Target
		}
	}
	if w.parts[partKey(stringsPart)] != nil {
		var shared struct {
			Items []richText `xml:"si"`
		}
		if err := w.decode(stringsPart, &shared); err != nil {
			return nil, err
		}
		for _, item := range shared.Items {
			w.strings = append(w.strings, item.clean())
		}
	}
	if w.parts[partKey(stylesPart)] != nil {
		var styles styleSheet
		if err := w.decode(stylesPart, &styles); err != nil {
			return nil, err
		}
		w.styles = styles.cellStyles()
	}
	return partOf, nil
}

func (w *workbook) decode(part string, into any) error {
	decoder, err := w.open(part)
	if err != nil {
		return err
	}
	return decoder.Decode(into)
}

// open gives each part once, so that many sheets cannot share one large part.
func (w *workbook) open(part string) (*xml.Decoder, error) {
	file := w.parts[partKey(part)]
	if file == nil {
		return nil, fmt.Errorf("its part %.60q is missing", part)
	}
	delete(w.parts, partKey(part))
	reader, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = reader.Close() }()
	data, err := io.ReadAll(reader) // to the end, where the checksum is tested
	if err != nil {
		return nil, err
	}
	// encoding/xml cannot get as far as the declaration of a part in UTF-16.
	isUTF16 := bytes.IndexByte(data[:min(len(data), 4)], 0) >= 0
	if isUTF16 {
		data = []byte(text.Decode(data))
	}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(name string, input io.Reader) (io.Reader, error) {
		if isUTF16 || strings.HasPrefix(strings.ToLower(name), "utf-16") { // some programs declare it, and write UTF-8
			return input, nil
		}
		encoding, err := htmlindex.Get(name)
		if err != nil {
			return nil, err
		}
		return encoding.NewDecoder().Reader(input), nil
	}
	return decoder, nil
}
