package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/language"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/files/text"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

type calcFlags struct {
	request              calc.Request
	npslDB, fpslDB       float64
	format, html, vector string
	working              bool
	lang                 language.Language
}

var calcFormats = []string{"table", "csv", "json"}

func calcCommand() *cobra.Command {
	var f calcFlags
	cmd := &cobra.Command{
		Use:   "calc",
		Short: "Calculate rates and SNRs beside a disturber, or check your own table or workbook",
		Long: `calc calculates the crosstalk from one system (the disturber), and then ADSL's rate and ISDN's SNR
for the other lines in the cable (the victims), at each line length.

A FILE is CSV, text or xlsx. FILE#SHEET chooses a sheet, and FILE#[SHEET!]RANGE[=HEADER|...] chooses
cells and can give their header, as in 'trace.dat#A17:B=frequency (Hz)|PSD (dBm/Hz)'.`,
		Example: `  dslconform calc --disturber tcm-isdn
  dslconform calc --disturber mask.csv --lower-by 3.5 --no-worse-than tcm-isdn,g992.1
  dslconform calc --disturber mask.csv --ohm 100 --criteria required.csv --html table.html
  dslconform calc --cable cable.csv --disturber spectra.csv --compare theirs.csv
  dslconform calc --compare first.csv --compare second.csv
  dslconform calc --working --lengths 2km --victims g992.1-a --direction downstream
  dslconform calc --working --compare 'book.xlsx#Sheet1' --lengths 3km --victims g992.1-a --direction downstream`,
		Args: refuseBareFile,
		RunE: f.run,
	}
	cmd.Flags().SortFlags = false
	f.addLineFlags(cmd)
	f.addCheckFlags(cmd)
	f.addOutputFlags(cmd)
	f.addFileFlags(cmd.Flags())
	return cmd
}

func refuseBareFile(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return fmt.Errorf("%.200q needs a flag that says what it is: --disturber for a mask, --cable, --criteria, "+
		"--compare for a table of rates, or --working --compare for a workbook", args[0])
}

func (f *calcFlags) addLineFlags(cmd *cobra.Command) {
	flags, r := cmd.Flags(), &f.request
	flags.StringVar(&r.Disturber, "disturber", "tcm-isdn",
		fmt.Sprint("a `FILE` of spectra in dBm/Hz, or one of ", linedata.DisturberNames()))
	flags.StringVar(&r.Cable, "cable", "pe-0.4", fmt.Sprint("a `FILE` of dB/km or of R, L, G and C, or one of ", linedata.CableNames()))
	flags.StringVar(&r.ISDNSignal, "isdn-signal", "", "a `FILE` with the spectrum that ISDN sends as a victim, in dBm/Hz")
	flags.StringVar(&r.Placement, "placement", "unrestricted", "unrestricted (table 2) or adjacent-quad (table 3)")
	flags.Float64Var(&f.npslDB, "npsl", 0, "the near-end loss in `DB`, instead of the placement's")
	flags.Float64Var(&f.fpslDB, "fpsl", 0, "the far-end loss in `DB`, instead of the placement's")
	flags.BoolVar(&r.Pilot, "pilot", false, "leave tone 64 unloaded, as modems do (reading R9)")
	flags.BoolVar(&r.Round, "round-32k", false, "round rates down to 32 kbit/s, as modems do (reading R9)")
	offer(cmd, "disturber", true, linedata.DisturberNames()...)
	offer(cmd, "cable", true, linedata.CableNames()...)
	offer(cmd, "placement", false, "unrestricted", "adjacent-quad")
}

func (f *calcFlags) addCheckFlags(cmd *cobra.Command) {
	flags, r := cmd.Flags(), &f.request
	flags.StringSliceVar(&r.NoWorseThan, "no-worse-than", nil,
		"make criteria of the `SYSTEMS` already in the cable: names or files, as for --disturber")
	flags.StringArrayVar(&r.CriteriaFiles, "criteria", nil, "mark what falls short of the rates in `FILE`; may be repeated")
	flags.StringArrayVar(&r.Compare, "compare", nil,
		"check the table of rates in `FILE`, or with --working its steps; give it twice for two parties")
	offer(cmd, "no-worse-than", true, linedata.DisturberNames()...)
}

func (f *calcFlags) addOutputFlags(cmd *cobra.Command) {
	var victims []string
	for _, victim := range ratetable.Victims() {
		victims = append(victims, string(victim))
	}
	flags, r := cmd.Flags(), &f.request
	flags.StringSliceVar(&r.Lengths, "lengths", nil, "`LENGTHS` such as 750m,1.5km, or a range (default 0.5km:5km:0.25km)")
	flags.StringSliceVar(&r.Victims, "victims", nil, fmt.Sprint("`NAMES` among ", victims))
	flags.StringVar(&r.Direction, "direction", "", "only downstream, or only upstream")
	flags.StringVar(&f.format, "format", "table", "table, csv or json")
	flags.StringVar(&f.html, "html", "", "also write the table with plots to `FILE`")
	addLanguageFlag(cmd, &f.lang)
	flags.BoolVar(&f.working, "working", false, "show each step of one cell's calculation, with a row for each tone")
	flags.StringVar(&f.vector, "vector", "", "show the working of the suite's question `ID`")
	offer(cmd, "victims", false, victims...)
	offer(cmd, "direction", false, "downstream", "upstream")
	offer(cmd, "format", false, calcFormats...)
}

func (f *calcFlags) addFileFlags(flags *pflag.FlagSet) {
	file := &f.request.DisturberFile
	flags.Float64Var(&file.Ohm, "ohm", calc.DefaultOhm, "the termination of a disturber from a file")
	flags.BoolVar(&file.Synchronous, "synchronous", false, "a disturber from a file sends in step with ISDN")
	flags.Float64Var(&file.LowerByDB, "lower-by", 0, "lower a peak mask from a file by `DB`")
	flags.StringVar(&file.DownColumn, "down-column", "", "the `HEADER` of the downstream spectrum")
	flags.StringVar(&file.UpColumn, "up-column", "", "the `HEADER` of the upstream spectrum")
	flags.StringVar(&f.request.CableColumn, "cable-column", "", "the `HEADER` of the cable's dB/km")
}

// completeRequest adds the flags that the request does not hold as they are parsed.
func (f *calcFlags) completeRequest(flags *pflag.FlagSet) {
	if flags.Changed("npsl") {
		f.request.NPSLDB = &f.npslDB
	}
	if flags.Changed("fpsl") {
		f.request.FPSLDB = &f.fpslDB
	}
	f.request.ChoseDisturber, f.request.ChoseCable = flags.Changed("disturber"), flags.Changed("cable")
	f.request.Compare = slices.Compact(f.request.Compare)
}

// refusal is some flags that would have no effect, when it applies.
type refusal struct {
	applies bool
	flags   []string
	why     string
}

func (f *calcFlags) refusals(flags *pflag.FlagSet) []refusal {
	var besideVector []string
	flags.Visit(func(flag *pflag.Flag) {
		if !slices.Contains([]string{"vector", "format", "working", "lang"}, flag.Name) {
			besideVector = append(besideVector, flag.Name)
		}
	})
	r := f.request
	forAFile := "is for a disturber from a file"
	if len(r.NoWorseThan) > 0 {
		forAFile += "; a file in --no-worse-than takes its own options, as in FILE:ohm=110:synchronous"
	}
	isBuiltIn := slices.Contains(linedata.DisturberNames(), r.Disturber)
	mayHaveOwnSpectra := f.checksAWorking() && !r.ChoseDisturber
	return []refusal{
		{applies: f.vector != "", flags: besideVector, why: "cannot go with --vector, which has its own inputs"},
		{applies: isBuiltIn && !mayHaveOwnSpectra, flags: []string{"ohm", "synchronous"}, why: forAFile},
		{applies: isBuiltIn, flags: []string{"lower-by", "down-column", "up-column"}, why: forAFile},
		{
			applies: slices.Contains(linedata.CableNames(), r.Cable),
			flags:   []string{"cable-column"},
			why:     "is for a cable from a file",
		},
		{applies: f.working, flags: []string{"criteria", "no-worse-than"}, why: "cannot go with --working"},
		{applies: f.working && !f.checksAWorking(), flags: []string{"html"}, why: "cannot go with --working, unless --compare names a file"},
		{applies: f.checksAWorking(), flags: []string{"round-32k"}, why: "changes no tone, so it cannot go with --working --compare"},
		{applies: !slices.Contains(calcFormats, f.format), flags: []string{"format"}, why: "must be table, csv or json"},
		{applies: len(r.Compare) > 2, flags: []string{"compare"}, why: "takes one table, or two"},
		{applies: slices.Contains(r.Compare, ""), flags: []string{"compare"}, why: "is empty"},
		{applies: slices.Contains(r.CriteriaFiles, ""), flags: []string{"criteria"}, why: "is empty"},
		{applies: slices.Contains(r.NoWorseThan, ""), flags: []string{"no-worse-than"}, why: "has an empty name"},
	}
}

func (f *calcFlags) checkUsage(cmd *cobra.Command) error {
	for _, refused := range f.refusals(cmd.Flags()) {
		given := slices.IndexFunc(refused.flags, cmd.Flags().Changed)
		if refused.applies && given >= 0 {
			return fmt.Errorf("--%s %s", refused.flags[given], refused.why)
		}
	}
	return errors.Join(
		refuseEmpty(cmd, "no-worse-than", "html", "vector", "isdn-signal", "lengths", "victims"),
		output.Check([]string{f.html}, f.request.Paths()...),
	)
}

func (f *calcFlags) checksAWorking() bool { return f.working && len(f.request.Compare) > 0 }

func (f *calcFlags) run(cmd *cobra.Command, _ []string) error {
	f.completeRequest(cmd.Flags())
	if err := f.checkUsage(cmd); err != nil {
		return err
	}
	switch {
	case f.checksAWorking():
		check, err := calc.CheckWorkings(f.request)
		if err != nil {
			return err
		}
		return f.conclude(check, func(command string) ([]byte, error) { return book.Working(check, command, f.lang) })
	case f.vector == "" && !f.working:
		table, err := calc.Calculate(f.request)
		if err != nil {
			return err
		}
		return f.conclude(table, func(command string) ([]byte, error) { return book.Table(table, command, f.lang) })
	}
	working, err := f.work(cmd)
	if err != nil {
		return err
	}
	return f.print(working)
}

func (f *calcFlags) work(cmd *cobra.Command) (*calc.Working, error) {
	if f.vector == "" {
		return calc.WorkingOf(f.request)
	}
	question, err := verify.Question(cmd.Context(), f.vector)
	if err != nil {
		return nil, err
	}
	return calc.WorkingOfQuestion(question)
}

// judged is a result that decides the exit code.
type judged interface {
	calc.Result
	Holds() bool
}

func (f *calcFlags) conclude(result judged, page func(command string) ([]byte, error)) error {
	if f.html != "" {
		command := text.Command(append([]string{"dslconform"}, os.Args[1:]...)...)
		if err := writeFile(f.html, func() ([]byte, error) { return page(command) }); err != nil {
			return err
		}
	}
	if err := f.print(result); err != nil {
		return err
	}
	if !result.Holds() {
		return doesNotHold
	}
	return nil
}

func (f *calcFlags) print(result calc.Result) error {
	switch f.format {
	case "json":
		data, err := result.JSON()
		if err != nil {
			return err
		}
		return show(string(data))
	case "csv":
		err := show(result.CSV())
		for _, remark := range result.Remarks() {
			fmt.Fprintln(os.Stderr, remark.In(f.lang))
		}
		return err
	}
	return show(result.Text(f.lang))
}
