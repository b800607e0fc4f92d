package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/dslconform/dslconform/internal/calc"
	"github.com/dslconform/dslconform/internal/files/output"
	"github.com/dslconform/dslconform/internal/files/table"
	"github.com/dslconform/dslconform/internal/present/book"
	"github.com/dslconform/dslconform/internal/verify"
	"github.com/dslconform/dslconform/reference/linedata"
	"github.com/dslconform/dslconform/reference/ratetable"
)

type calcFlags struct {
	calc.Request
	format, html, vector string
	working              bool
}

var calcFormats = []string{"table", "csv", "json"}

func calcCommand() *cobra.Command {
	var f calcFlags
	cmd := &cobra.Command{
		Use:   "calc",
		Short: "Calculate what a disturber leaves for each victim, against line length",
		Example: `  dslconform calc --disturber tcm-isdn
  dslconform calc --disturber mask.csv --ohm 100 --lower-by 3.5 --criteria required.csv
  dslconform calc --lengths 2km --victims g992.1-a --direction downstream --working`,
		Args: cobra.NoArgs,
		RunE: f.run,
	}
	var victims []string
	for _, victim := range ratetable.Victims() {
		victims = append(victims, string(victim))
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.Disturber, "disturber", "tcm-isdn", fmt.Sprint("a `FILE` of spectra in dBm/Hz, or one of ", linedata.DisturberNames()))
	flags.StringVar(&f.Cable, "cable", "pe-0.4", fmt.Sprint("a `FILE` of dB/km, or one of ", linedata.CableNames()))
	flags.StringVar(&f.Placement, "placement", "unrestricted", "unrestricted (table 2) or adjacent-quad (table 3)")
	flags.StringSliceVar(&f.Lengths, "lengths", nil, "`LENGTHS` such as 750m,1.5km, or a range (default 0.5km:5km:0.25km)")
	flags.StringSliceVar(&f.Victims, "victims", nil, fmt.Sprint("`NAMES` among ", victims))
	flags.StringVar(&f.Direction, "direction", "", "only downstream, or only upstream")
	flags.StringVar(&f.format, "format", "table", "table, csv or json")
	flags.StringVar(&f.html, "html", "", "also write the table with plots to `FILE`")
	flags.Float64Var(&f.DisturberFile.Ohm, "ohm", 100, "the termination of a disturber from a file")
	flags.BoolVar(&f.DisturberFile.Synchronous, "synchronous", false, "a disturber from a file sends in step with ISDN")
	flags.Float64Var(&f.DisturberFile.LowerByDB, "lower-by", 0, "lower a peak mask from a file by `DB`")
	flags.StringVar(&f.DisturberFile.DownColumn, "down-column", "", "the `HEADER` of the downstream spectrum")
	flags.StringVar(&f.DisturberFile.UpColumn, "up-column", "", "the `HEADER` of the upstream spectrum")
	flags.StringVar(&f.CableColumn, "cable-column", "", "the `HEADER` of the cable's dB/km")
	flags.StringVar(&f.Criteria, "criteria", "", "mark what falls short of the rates in `FILE`")
	flags.StringVar(&f.Compare, "compare", "", "check the table in `FILE`, cell by cell")
	flags.BoolVar(&f.Pilot, "pilot", false, "leave tone 64 unloaded, as modems do (reading R9)")
	flags.BoolVar(&f.Round, "round-32k", false, "round rates down to 32 kbit/s, as modems do (reading R9)")
	flags.BoolVar(&f.working, "working", false, "show one cell's working, tone by tone")
	flags.StringVar(&f.vector, "vector", "", "show the working of the suite's question `ID`")
	offer(cmd, "disturber", true, linedata.DisturberNames()...)
	offer(cmd, "cable", true, linedata.CableNames()...)
	offer(cmd, "placement", false, "unrestricted", "adjacent-quad")
	offer(cmd, "victims", false, victims...)
	offer(cmd, "direction", false, "downstream", "upstream")
	offer(cmd, "format", false, calcFormats...)
	return cmd
}

// checkUsage refuses a flag that would have no effect.
func (f *calcFlags) checkUsage(cmd *cobra.Command) error {
	var err error
	refuse := func(when bool, why string, names ...string) {
		for _, name := range names {
			if when && err == nil && cmd.Flags().Changed(name) {
				err = fmt.Errorf("--%s %s", name, why)
			}
		}
	}
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		refuse(f.vector != "" && !slices.Contains([]string{"vector", "format", "working"}, flag.Name), "cannot go with --vector, which has its own inputs", flag.Name)
	})
	refuse(slices.Contains(linedata.DisturberNames(), f.Disturber), "is for a disturber from a file", "ohm", "synchronous", "lower-by", "down-column", "up-column")
	refuse(slices.Contains(linedata.CableNames(), f.Cable), "is for a cable from a file", "cable-column")
	refuse(f.working, "cannot go with --working", "criteria", "compare", "html")
	refuse(!slices.Contains(calcFormats, f.format), "must be table, csv or json", "format")
	var inputs []string
	for _, name := range []string{f.Disturber, f.Cable, f.Criteria, f.Compare} {
		path, _ := table.SplitSheet(name)
		inputs = append(inputs, path)
	}
	return errors.Join(err, refuseEmpty(cmd, "criteria", "compare", "html", "vector", "lengths", "victims"),
		output.Check([]string{f.html}, inputs...))
}

func (f *calcFlags) run(cmd *cobra.Command, _ []string) error {
	if err := f.checkUsage(cmd); err != nil {
		return err
	}
	switch {
	case f.vector != "":
		question, err := verify.Question(cmd.Context(), f.vector)
		if err != nil {
			return err
		}
		return f.print(calc.WorkingOfQuestion(question))
	case f.working:
		return f.print(calc.WorkingOf(f.Request))
	}
	table, err := calc.Calculate(f.Request)
	if err == nil && f.html != "" {
		err = writeFile(f.html, func() ([]byte, error) { return book.Table(table) })
	}
	if err := f.print(table, err); err != nil || table.Holds() {
		return err
	}
	return doesNotHold
}

func (f *calcFlags) print(result calc.Result, err error) error {
	switch {
	case err != nil:
		return err
	case f.format == "json":
		data, err := result.JSON()
		if err != nil {
			return err
		}
		return show(string(data))
	case f.format == "csv":
		err := show(result.CSV())
		for _, remark := range result.Remarks() {
			fmt.Fprintln(os.Stderr, remark)
		}
		return err
	}
	return show(result.Text())
}
