package engine

import (
	"encoding/binary"
	"fmt"
	"hash"
	"hash/fnv"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/plan"
)

// Digest hashes a run's lightpaths and history. Released links hold it, so its recipe never changes:
// FNV-1a of 64 bits over little-endian words, folded to 48.
// It tells runs apart; it is no defence against forgery.
type Digest struct {
	hash hash.Hash64
	word [4]byte
}

// NewDigest starts a digest.
func NewDigest() *Digest { return &Digest{hash: fnv.New64a()} }

// Lightpath adds one lightpath, by its nodes' and links' numbers. All of them come before the history.
func (d *Digest) Lightpath(source, target int32, links, wavelengths []int32) {
	d.add(source, target, int32(len(links)))
	d.add(links...)
	d.add(wavelengths...)
}

// Score adds one row of the history.
func (d *Digest) Score(s plan.Score) { d.add(-1, s.Probabilistic, s.Deterministic, s.Best) }

func (d *Digest) add(values ...int32) {
	for _, value := range values {
		_, _ = d.hash.Write(binary.LittleEndian.AppendUint32(d.word[:0], uint32(value))) // a hash never fails
	}
}

func (d *Digest) String() string {
	sum := d.hash.Sum64()
	return fmt.Sprintf("%0*x", link.DigestLength, (sum^sum>>48)&(1<<48-1))
}

// Lightpath is a routed channel, by its nodes' and links' numbers.
type Lightpath struct {
	Channel     int32   `json:"channel"`
	Source      int32   `json:"source"`
	Target      int32   `json:"target"`
	Links       []int32 `json:"links"`
	Wavelengths []int32 `json:"wavelengths"`
}

// Lightpaths lists one set of routes, in node-pair order. It is empty while there is no plan.
func (r *Run) Lightpaths(which plan.Routes) []Lightpath {
	paths, p := []Lightpath{}, r.Plan(which)
	if p == nil {
		return paths
	}
	wavelengths := p.Wavelengths(r.graph)
	for _, d := range r.graph.Demands {
		for channel := d.First; !d.Blocked && channel < d.First+d.Channels; channel++ {
			links := make([]int32, len(p.Routes[channel]))
			for i, arc := range p.Routes[channel] {
				links[i] = arc / 2
			}
			paths = append(paths, Lightpath{channel, d.Source, d.Target, links, wavelengths[channel]})
		}
	}
	return paths
}

// Digest hashes the best plan and the history so far.
func (r *Run) Digest() string {
	digest := NewDigest()
	for _, path := range r.Lightpaths(plan.Best) {
		digest.Lightpath(path.Source, path.Target, path.Links, path.Wavelengths)
	}
	for _, score := range r.History(0) {
		digest.Score(score)
	}
	return digest.String()
}
