package link

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/limit"
	"antwave/core/network"
)

// builtin returns a built-in network under another name, which makes it a custom one.
func builtin(t testing.TB, name, newName string) *network.Network {
	t.Helper()
	n, err := network.Builtin(name)
	if err != nil {
		t.Fatal(err)
	}
	n.Name = newName
	return n
}

// otherCities has the shape of paper-9, and none of its words or numbers.
func otherCities(t testing.TB, seed uint64) *network.Network {
	n, random := builtin(t, "paper-9", "Southern cone backbone"), rand.New(rand.NewPCG(seed, 0))
	n.About = "Planning case for the spring term."
	cities := []string{"Asunción", "Buenos Aires", "Córdoba", "Curitiba", "Mendoza", "Montevideo", "Porto Alegre", "Rosario", "Santiago"}
	renamed := map[string]string{}
	for i, node := range n.Nodes {
		renamed[node.ID] = cities[i]
		lon, lat := float64(-4900-random.IntN(2200))/100, float64(-2500-random.IntN(1000))/100
		n.Nodes[i] = network.Node{ID: cities[i], Lon: &lon, Lat: &lat}
	}
	for i, link := range n.Links {
		n.Links[i] = network.Link{Source: renamed[link.Source], Target: renamed[link.Target]}
	}
	for i, demand := range n.Demands {
		n.Demands[i] = network.Demand{Source: renamed[demand.Source], Target: renamed[demand.Target], Gbps: float64(1+random.IntN(400)) / 10}
	}
	if err := n.Complete(); err != nil {
		t.Fatal(err)
	}
	return n
}

func TestNineCitiesFitInAThousandCharacters(t *testing.T) {
	networks := []*network.Network{builtin(t, "paper-9", "My nine cities")}
	for seed := range uint64(20) {
		networks = append(networks, otherCities(t, seed))
	}
	for _, n := range networks {
		l := read(t, "#v=1&check=0123456789ab&seed=1234&net="+Name(n))
		address := site + l.written() + "&at=120&step=3&ant=17"
		if len(address) > 1000 || !reflect.DeepEqual(l.Settings.Network, n) {
			t.Errorf("%s: %d characters for %+v", n.Name, len(address), l.Settings.Network)
		}
	}
}

func TestBuiltinNetworkTravelsByName(t *testing.T) {
	for _, name := range network.Builtins() {
		if n, _ := network.Builtin(name); Name(n) != name {
			t.Errorf("%s is called %.20s", name, Name(n))
		}
	}
}

// Every packed network in a released link depends on these bytes: on the built-in networks, and on writeColumns.
func TestDictionaryNeverChanges(t *testing.T) {
	const want = "74643239020342c2efadf629a25f301598d9a3a873b8a2c81bbdeff7d12b44ee"
	if got := fmt.Sprintf("%x", sha256.Sum256(dictionary())); got != want {
		t.Errorf("the dictionary's SHA-256 is %s, not %s", got, want)
	}
}

func anyNetwork(t *rapid.T) *network.Network {
	text := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"<b>&amp;", "=1+1", "3,4,", "#v=2&%"}))
	n := &network.Network{
		Name: text.Draw(t, "name"), About: text.Draw(t, "about"), ChannelGbps: rapid.Float64Range(1, 400).Draw(t, "channel"),
		Fibre: rapid.SampledFrom([]string{network.Shared, network.Pair}).Draw(t, "fibre"), Demands: []network.Demand{},
	}
	coordinate := rapid.Float64Range(-90, 90)
	for i := range rapid.IntRange(2, 12).Draw(t, "nodes") {
		node := network.Node{ID: fmt.Sprint(i, ":", text.Draw(t, "id"))}
		switch a, b := coordinate.Draw(t, "a"), coordinate.Draw(t, "b"); rapid.IntRange(unplaced, plane).Draw(t, "kind") {
		case geographic:
			node.Lon, node.Lat = &a, &b
		case plane:
			node.X, node.Y = &a, &b
		}
		if n.Nodes = append(n.Nodes, node); i == 0 {
			continue
		}
		earlier := rapid.SampledFrom(n.Nodes[:i])
		for range rapid.IntRange(1, 3).Draw(t, "links") {
			km, cut := rapid.Float64Range(0.001, 1e6).Draw(t, "km"), rapid.Bool().Draw(t, "cut")
			n.Links = append(n.Links, network.Link{Source: earlier.Draw(t, "source").ID, Target: node.ID, Km: km, Cut: cut})
		}
		for range rapid.IntRange(0, 3).Draw(t, "demands") {
			gbps, channels := rapid.Float64Range(0, 1000).Draw(t, "gbps"), rapid.IntRange(0, 5).Draw(t, "channels")
			n.Demands = append(n.Demands, network.Demand{Source: node.ID, Target: earlier.Draw(t, "target").ID, Gbps: gbps, Channels: channels})
		}
	}
	return n
}

func TestAnyNetworkComesOutAsItWentIn(t *testing.T) {
	networks := rapid.Custom(anyNetwork)
	for seed := range 300 {
		n := networks.Example(seed)
		if err := n.Complete(); err != nil {
			t.Fatal(err)
		}
		if got := read(t, "#net="+Name(n)).Settings.Network; !reflect.DeepEqual(got, n) {
			t.Fatalf("seed %d: got %+v, want %+v", seed, got, n)
		}
	}
}

func TestBombsAreRefusedInLittleMemory(t *testing.T) {
	const header = ",,,10,"
	longName := "100000," + strings.Repeat("n", 100_000)
	for name, bomb := range map[string]struct{ body, want string }{
		"zeros":   {strings.Repeat("\x00", 3*limit.Bytes), "limit of 20 MB"},
		"nodes":   {header + "1e15,,,", "limit of 5,000 nodes"},
		"links":   {header + "2,1e15,,", "limit of 20,000 links"},
		"demands": {header + "2,1,1e15,", "limit of 400,000 demands"},
		"claims":  {header + "5000,20000,400000,", "damaged"},
		"text":    {"1e15,", "damaged"},
		"names":   {header + "1,20000,," + longName + strings.Repeat(",", 80_001), "limit of 20 MB"},
		"traffic": {header + "2,1,1,1,A1,B,,,1,,,,1,1e300,,", "limit of 200,000 channels"},
	} {
		address := "#v=1&net=" + pack([]byte(bomb.body))
		allowed := uint64(1<<20 + 3*min(len(bomb.body), limit.Bytes) + 200*strings.Count(bomb.body, ","))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Read(address)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), bomb.want) || used > allowed {
			t.Errorf("%s: got %v after %d bytes, want an error with %q", name, err, used, bomb.want)
		}
	}
	if _, err := Read("#net=1" + strings.Repeat("A", 2*limit.Bytes)); err == nil || !strings.Contains(err.Error(), "limit of 20 MB") {
		t.Errorf("a huge link: got %v", err)
	}
}

// FuzzColumns starts behind the CRC, which FuzzRead cannot get past.
func FuzzColumns(f *testing.F) {
	f.Add(writeColumns(builtin(f, "paper-4", "Four")))
	f.Add(writeColumns(builtin(f, "dead-end", "A toy")))
	f.Add([]byte(",,4,pair,2,1,1,1,A1,B2,,-1.5,1e-3,,1,,1,1,-1,25,,"))
	f.Fuzz(func(t *testing.T, body []byte) {
		n, err := fromColumns(body)
		if err != nil {
			return
		}
		if again, err := fromColumns(writeColumns(n)); err != nil || !reflect.DeepEqual(again, n) {
			t.Fatalf("%+v reads back as %+v, %v", n, again, err)
		}
	})
}
