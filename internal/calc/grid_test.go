package calc

import (
	"fmt"
	"slices"
	"testing"

	"github.com/dslconform/dslconform/internal/calc/breakpoints"
)

func TestLengthsAreSortedAndInMetres(t *testing.T) {
	for _, c := range []struct {
		items []string
		wantM []float64
	}{
		{[]string{"1.5km", "750m", "1500 m"}, []float64{750, 1500}},
		{[]string{"1km:2km:500m"}, []float64{1000, 1500, 2000}},
		{[]string{"1km:2km:600m"}, []float64{1000, 1600}},
		{[]string{"0.1m:0.3m:0.1m"}, []float64{0.1, 0.2, 0.3}},
		{[]string{"0m", "100km"}, []float64{0, 100_000}},
	} {
		got, err := parseLengths(c.items)
		if err != nil || !slices.Equal(got, c.wantM) {
			t.Errorf("%q: got %v, %v; want %v", c.items, got, err, c.wantM)
		}
	}
}

func TestBadRequestsAreRefusedWithTheirCause(t *testing.T) {
	negativeDB := -50.0
	lengths := func(items ...string) func(*Request) {
		return func(r *Request) { r.Lengths = items }
	}
	systems := func(items ...string) func(*Request) {
		return func(r *Request) { r.NoWorseThan = items }
	}
	for want, change := range map[string]func(*Request){
		"with its unit":        lengths("2"),
		"from 0 to 100 km":     lengths("101km"),
		"not NaN":              lengths("NaNm"),
		`"2km:1km:1m" is not`:  lengths("2km:1km:1m"),
		`"1km:2km" is not`:     lengths("1km:2km"),
		`"1km:2km:0m" is not`:  lengths("1km:2km:0m"),
		"the limit of 10000":   lengths("0m:10km:1m"),
		"victim must be":       func(r *Request) { r.Victims = []string{"vdsl"} },
		"direction must be":    func(r *Request) { r.Direction = "sideways" },
		"placement must be":    func(r *Request) { r.Placement = string(Custom) },
		"--npsl is a loss":     func(r *Request) { r.NPSLDB = &negativeDB },
		"--fpsl is a loss":     func(r *Request) { r.FPSLDB = &negativeDB },
		"no file of that name": systems("g992.1", "vdsl"),
		"only a file takes":    systems("g992.1:synchronous"),
		"ohm must be a number": systems("old.csv:ohm=low"),
		"so nothing was checked": func(r *Request) {
			r.NoWorseThan, r.Victims, r.Lengths = []string{"g992.1"}, []string{"isdn"}, []string{"5km"}
		},
	} {
		_, err := Calculate(usual(change))
		wantText(t, fmt.Sprint(err), want)
	}
}

func TestTheBandIsWhatTheVictimsUse(t *testing.T) {
	for _, c := range []struct {
		victims   []string
		direction string
		want      breakpoints.Band
	}{
		{[]string{"isdn"}, "", breakpoints.Band{FromHz: 0, ToHz: 320_000}},
		{[]string{"g992.1-a"}, "up", breakpoints.Band{FromHz: 25_875, ToHz: 133_687.5}},
		{[]string{"g992.2-c-fbm"}, "", breakpoints.Band{FromHz: 25_875, ToHz: 547_687.5}},
		{nil, "下り", breakpoints.Band{FromHz: 0, ToHz: 1_099_687.5}},
	} {
		g, err := Request{Victims: c.victims, Direction: c.direction}.grid()
		if err != nil || g.band() != c.want {
			t.Errorf("%v %s: got %v, %v; want %v", c.victims, c.direction, g.band(), err, c.want)
		}
	}
}
