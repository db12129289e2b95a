package lesson_test

import (
	"fmt"
	"regexp"
	"slices"
	"testing"

	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/wording"
)

var seedKey = regexp.MustCompile(`&(seed|at)=\d+`)

// eachSeed calls measure with the start of a scene under each of the seeds from 1 to 100.
func (t text) eachSeed(scene int, measure func(r run)) {
	for seed := 1; seed <= 100; seed++ {
		measure(t.start(fmt.Sprint(seedKey.ReplaceAllString(t.scenes[scene], ""), "&seed=", seed)))
	}
}

// gathered runs on to a cycle, and returns the food that has come home by then.
func (r run) gathered(cycle int) ground.Result {
	for r.Cycle() < cycle {
		r.Step(nil)
	}
	return r.Model().Result(nil).(ground.Result)
}

// favourites runs on to a cycle, and names the way by which each colony brought the most food in the last five.
func (r run) favourites(cycle int) (names []string) {
	before := r.gathered(cycle - 5)
	for i, colony := range r.gathered(cycle).Colonies {
		name, most := "none", 0
		for j, way := range colony.Ways {
			if food := way.Food - before.Colonies[i].Ways[j].Food; food > most {
				name, most = way.Name, food
			}
		}
		names = append(names, name)
	}
	return names
}

func median(values []int) string {
	slices.Sort(values)
	return wording.Thousands((values[len(values)/2-1] + values[len(values)/2]) / 2)
}

func TestOpenGroundBridge(t *testing.T) {
	t.Parallel()
	doc := read(t, "ground")
	formed, short, long := 0, 0, 0
	doc.eachSeed(1, func(r run) {
		if r.gathered(10); r.Row(9)[0] >= 30 {
			formed++
		}
		if r.favourites(15)[0] == "short way" {
			short++
		}
		if r.favourites(35)[0] == "long way" {
			long++
		}
	})
	doc.says("30 crumbs a cycle within 10 cycles for %d seeds. At cycle 15 the colony uses the short way for %d seeds", formed, short)
	doc.says("20 cycles later the colony uses the long way for %d seeds", long)
}

func TestOpenGroundScent(t *testing.T) {
	t.Parallel()
	doc := read(t, "ground")
	for i, words := range []string{"With", "Without"} {
		var food []int
		doc.eachSeed(2+i, func(r run) { food = append(food, r.gathered(20).Food) })
		doc.says("%s scent, the median is %s crumbs in 20 cycles", words, median(food))
	}
}

func TestOpenGroundGaps(t *testing.T) {
	t.Parallel()
	doc := read(t, "ground")
	count := func(scene int, want ...string) (seeds int) {
		doc.eachSeed(scene, func(r run) {
			if slices.Equal(r.favourites(20), want) {
				seeds++
			}
		})
		return seeds
	}
	doc.says("all three colonies use the middle gap for %d seeds", count(4, "middle gap", "middle gap", "middle gap"))
	doc.says("each colony uses a gap of its own for %d seeds", count(5, "top gap", "middle gap", "bottom gap"))
}
