package lesson_test

import (
	"fmt"
	"regexp"
	"slices"
	"testing"

	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/wording"
)

var sceneKeys = regexp.MustCompile(`&(seed|cycles|at)=\d+`)

// groundChapter reads a chapter about open ground, and the manual's page that has the same figures.
func groundChapter(t *testing.T, id string) (c, doc text) {
	if testing.Short() {
		t.Skip("it runs 100 seeds")
	}
	t.Parallel()
	return chapter(t, id), read(t, "ground")
}

// eachSeed calls measure with the start of a scene under each of the seeds from 1 to 100. The text must list that link.
func (t text) eachSeed(scene string, measure func(r run)) {
	address := sceneKeys.ReplaceAllString(scene, "")
	t.says("`%s`", address)
	for seed := 1; seed <= 100; seed++ {
		measure(t.start(fmt.Sprint(address, "&seed=", seed)))
	}
}

// gathered runs on to a cycle, and returns the food that has come home by then.
func (r run) gathered(cycle int) ground.Result {
	for r.Cycle() < cycle {
		r.Step(nil)
	}
	return r.Model().Result(nil).(ground.Result)
}

// favourites runs on to a cycle, and names the way by which each colony brought over two thirds of its food in the last five.
func (r run) favourites(cycle int) (names []string) {
	before := r.gathered(cycle - 5)
	for i, colony := range r.gathered(cycle).Colonies {
		name, all := "none", colony.Food-before.Colonies[i].Food
		for j, way := range colony.Ways {
			if food := way.Food - before.Colonies[i].Ways[j].Food; 3*food > 2*all {
				name = way.Name
			}
		}
		names = append(names, name)
	}
	return names
}

func TestTrailChapter(t *testing.T) {
	c, doc := groundChapter(t, "trail")
	var medians, shown [2]float64
	for scene, words := range []string{"With", "Without"} {
		r, food := c.run(scene), []int{}
		doc.eachSeed(c.scenes[scene], func(other run) { food = append(food, other.gathered(r.Cycle()).Food) })
		slices.Sort(food)
		medians[scene], shown[scene] = float64(food[49]+food[50])/2, float64(r.Best())
		doc.says("%s scent, the median is %s crumbs in %d cycles", words, wording.Thousands(int(medians[scene])), r.Cycle())
	}
	c.says("About %.0f times as much.", medians[0]/medians[1])
	c.says("About %.0f times as much.", shown[0]/shown[1])
	c.shows("[x] Far more", medians[0] > 4*medians[1])
}

func TestStigmergyChapter(t *testing.T) {
	c, doc := groundChapter(t, "stigmergy")
	formed, short, long := 0, 0, 0
	doc.eachSeed(c.scenes[0]+"&draw=wall-96-86-96-107@20", func(r run) {
		if r.gathered(10); r.Row(9)[0] >= 30 {
			formed++
		}
		if r.favourites(20)[0] == "short way" {
			short++
		}
		if r.favourites(40)[0] == "long way" {
			long++
		}
	})
	doc.says("30 crumbs a cycle within 10 cycles for %d seeds. At cycle 20 the colony uses the short way for %d seeds", formed, short)
	doc.says("20 cycles later the colony uses the long way for %d seeds", long)
	c.shows("in 20 seconds?", c.start(c.scenes[0]).Settings().Cycles() == 20)
	c.shows("[x] On the short way", c.start(c.scenes[0]).favourites(20)[0] == "short way")
	c.says("On the short way, in %d runs out of 100.", short)
	c.says("In %d runs out of 100, the colony has moved to the long way 20 seconds later.", long)
}

func TestGapsChapter(t *testing.T) {
	c, doc := groundChapter(t, "gaps")
	count := func(scene int, claim string, want ...string) (seeds int) {
		c.shows(claim, slices.Equal(c.start(c.scenes[scene]).favourites(20), want))
		doc.eachSeed(c.scenes[scene], func(r run) {
			if slices.Equal(r.favourites(20), want) {
				seeds++
			}
		})
		return seeds
	}
	crowded := count(0, "they all crowd the middle gap", "middle gap", "middle gap", "middle gap")
	apart := count(1, "[x] All three", "top gap", "middle gap", "bottom gap")
	doc.says("all three colonies use the middle gap for %d seeds", crowded)
	doc.says("each colony uses a gap of its own for %d seeds", apart)
	c.says("share the middle gap in %d runs out of 100. With it on, each colony takes a gap of its own in %d,", crowded, apart)
}
