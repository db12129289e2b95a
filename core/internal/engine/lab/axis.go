package lab

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/wording"
)

// MostValues is the longest axis.
const MostValues = 200

// Axis is a setting, and the values that a study gives it.
type Axis struct {
	Key    string   `json:"key"`
	Values []string `json:"values"`
}

// usual holds values worth trying for each number.
var usual = map[string]string{
	"cycles":      "10, 30, 100, 250, 1000",
	"rho":         "0.5, 0.7, 0.8, 0.9, 0.95, 0.99",
	"q":           "0.05, 0.5, 5, 50, 500",
	"epsilon":     "0, 1, 2, 3, 5, 8, 12",
	"initial":     "0.01, 0.1, 1, 10, 100",
	"noise":       "0, 0.01, 0.03, 0.1, 0.3",
	"population":  "100, 300, 1000, 3000",
	"explorers":   "0, 0.03, 0.08, 0.3, 1",
	"keep":        "0.8, 0.9, 0.98, 0.995, 1",
	"paths":       "1, 2, 3, 5, 10, 50",
	"wavelengths": "8, 16, 24, 32, 40",
	"calls":       "10000, 100000, 1000000",
	"warmup":      "0, 300, 3000, 30000",
	"percycle":    "10, 1000",
	"load":        "10, 100, 1000", // for want of a run; CurveValues does better
	"hops":        "0, 1, 2, 3, 4",
	"iterations":  "0, 1, 5, 20, 50",
}

// UsualValues returns, for every setting of an algorithm's run that can be varied, values to try, as ParseAxis reads them.
func UsualValues(a *setting.Algorithm) map[string]string {
	all := map[string]string{"algo": strings.Join(setting.Algo(a.Rivals()).Choices, ", "), "rev": fmt.Sprintf("1:%d:1", a.Revision)}
	for _, p := range setting.Parameters {
		switch {
		case p.Kind == setting.Choice:
			all[p.Key] = strings.Join(p.Choices, ", ")
		case p.Kind == setting.Subset:
			all[p.Key] = "none, " + strings.Join(p.Choices, ", ")
		case usual[p.Key] != "":
			all[p.Key] = usual[p.Key]
		}
	}
	return all
}

// ParseAxis reads what to vary in a run of an algorithm. Values are parted by commas or spaces. One may be a range, FROM:TO:STEP, and one that
// is a set has + between its members. Values that are the same count once. The problem's Curve may be left with none, for Plan to fill in.
func ParseAxis(a *setting.Algorithm, key, text string) (Axis, error) {
	p, err := variable(a, key)
	if err != nil {
		return Axis{}, err
	}
	axis := Axis{Key: key}
	for _, item := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(",; \t", r) }) {
		values, err := expand(p, item)
		if err != nil {
			return Axis{}, err
		}
		for _, value := range values {
			if value, err = p.Read(value); err != nil {
				return Axis{}, err
			}
			if !slices.Contains(axis.Values, value) {
				axis.Values = append(axis.Values, value)
			}
		}
		if len(axis.Values) > MostValues {
			return Axis{}, tooMany(key)
		}
	}
	if len(axis.Values) == 0 && key != a.Problem.Curve {
		return Axis{}, fmt.Errorf("%s has no values; try %s", key, UsualValues(a)[key])
	}
	return axis, nil
}

func variable(a *setting.Algorithm, key string) (*setting.Parameter, error) {
	switch p := setting.Find(key); {
	case key == "algo":
		return setting.Algo(setting.Of(a.Problem.Key)), nil
	case key == "seed":
		return nil, errors.New("seed cannot be varied, because every value is run with many seeds already")
	case p != nil:
		return p, nil
	case slices.Contains(setting.Keys(), key):
		return nil, fmt.Errorf("%s cannot be varied", key)
	}
	return nil, fmt.Errorf("no setting is called %s.%s", wording.Quote(key), wording.Suggest(key, setting.Keys()))
}

func tooMany(key string) error {
	return fmt.Errorf("%s has more than the limit of %d values; use fewer, or a longer step", key, MostValues)
}

// expand spells out the values in one item of a list.
func expand(p *setting.Parameter, item string) ([]string, error) {
	if p.Kind == setting.Subset {
		return []string{strings.ReplaceAll(item, "+", ",")}, nil
	}
	parts := strings.Split(item, ":")
	if p.Kind == setting.Choice || len(parts) == 1 {
		return []string{item}, nil
	}
	var ends [2]float64
	for i := range ends {
		text, err := p.Read(parts[i])
		if err != nil {
			return nil, err
		}
		ends[i], _ = strconv.ParseFloat(text, 64) // Read has checked it
	}
	from, to := ends[0], ends[1]
	step, err := strconv.ParseFloat(parts[len(parts)-1], 64)
	if len(parts) != 3 || err != nil || !(step > 0) || math.IsInf(step, 0) || to < from {
		return nil, fmt.Errorf("%s has the range %s; it must be FROM:TO:STEP, upwards, with a step above 0", p.Key, wording.Quote(item))
	}
	// In binary, (0.7 − 0.1) / 0.1 falls just short of 6, and 0.1 + 2 × 0.1 just past 0.3.
	steps := math.Floor((to-from)/step + 1e-9)
	if steps >= MostValues {
		return nil, tooMany(p.Key)
	}
	values := make([]string, int(steps)+1)
	for i := range values {
		values[i] = strconv.FormatFloat(min(from+float64(float64(i)*step), to), 'g', 12, 64)
	}
	return values, nil
}
