package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"antwave/core/formats"
	"antwave/core/network"
)

var errNoCorpus = errors.New("the corpus is absent; set ANTWAVE_CORPUS to its folder")

// corpusFile reads a file of the corpus, such as "minrwa/ATT.net".
func corpusFile(name string) (formats.File, error) {
	folder := cmp.Or(os.Getenv("ANTWAVE_CORPUS"), "../shared/corpus")
	if _, err := os.Stat(folder); err != nil {
		return formats.File{}, errNoCorpus
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	return formats.File{Name: filepath.Base(name), Data: data}, err
}

// instance is a min-RWA benchmark, with the fewest wavelengths that others have found without conversion.
type instance struct {
	name                   string
	network                *network.Network
	published, leaderboard int
}

// large tells sets Y and Z, of 100 nodes, from the real networks of set W.
func large(name string) bool { return name[0] == 'Y' || name[0] == 'Z' }

func inSetW(name string) bool { return !large(name) }

func among(names ...string) func(string) bool {
	return func(name string) bool { return slices.Contains(names, name) }
}

// instances opens the benchmarks whose names are wanted.
func instances(wanted func(name string) bool) ([]instance, error) {
	list, err := corpusFile("minrwa/best-known.csv")
	if err != nil {
		return nil, err
	}
	rows, err := csv.NewReader(bytes.NewReader(list.Data)).ReadAll()
	if err != nil {
		return nil, err
	}
	var all []instance
	for _, cells := range rows[1:] {
		if wanted(cells[0]) {
			next, err := openInstance(cells)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", cells[0], err)
			}
			all = append(all, next)
		}
	}
	return all, nil
}

func openInstance(cells []string) (instance, error) {
	links, errLinks := corpusFile("minrwa/" + cells[1])
	traffic, errTraffic := corpusFile("minrwa/" + cells[2])
	published, errPublished := strconv.Atoi(cells[3])
	leaderboard, errLeaderboard := strconv.Atoi(cells[4])
	if err := errors.Join(errLinks, errTraffic, errPublished, errLeaderboard); err != nil {
		return instance{}, err
	}
	opened, err := formats.Open([]formats.File{links, traffic}, formats.Options{})
	if err != nil {
		return instance{}, err
	}
	return instance{cells[0], opened.Network, published, leaderboard}, nil
}
