package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"antwave/web/build/straighten"
)

const assetDir = "assets"

// An asset is one file of the site. web/src/assets.ts loads it by name.
type asset struct {
	name     string
	data     []byte // as shipped
	unpacked int    // the size once unpacked, or 0 if data is not compressed
}

// path holds a hash of the content, so a cache can never mix two releases.
func (a asset) path() string {
	ext := filepath.Ext(a.name)
	path := fmt.Sprintf("%s/%s-%s%s", assetDir, strings.TrimSuffix(a.name, ext), hash(a.data), ext)
	if a.unpacked > 0 {
		path += ".gz"
	}
	return path
}

func hash(data []byte) string {
	sum := sha256.Sum256(data)
	return fmt.Sprintf("%x", sum[:6])
}

// loadedByURL lists what the browser reads itself, and so cannot be shipped compressed.
var loadedByURL = []string{".js", ".css", ".svg", ".png"}

func readAsset(path string) (asset, error) {
	name := filepath.Base(path)
	data, err := os.ReadFile(path)
	if err == nil && filepath.Ext(name) == ".wasm" {
		data, err = straightened(name, data)
	}
	if err != nil || slices.Contains(loadedByURL, filepath.Ext(name)) {
		return asset{name: name, data: data}, err
	}
	return compressed(name, data)
}

// straightened ships a program from an unknown version of Go as it is.
func straightened(name string, module []byte) ([]byte, error) {
	rewritten, err := straighten.Module(module)
	if errors.Is(err, straighten.ErrUnknown) {
		fmt.Fprintf(os.Stderr, "build: %s is left alone, and will be larger and slower: %v\n", name, err)
		return module, nil
	}
	return rewritten, err
}

func compressed(name string, data []byte) (asset, error) {
	packed, err := compressOnce(filepath.Join(cacheDir, "gzip", name), data)
	return asset{name: name, data: packed, unpacked: len(data)}, err
}

func readAssets() ([]asset, error) {
	paths, err := filepath.Glob("web/assets/[^.]*")
	if err != nil {
		return nil, err
	}
	return readEach(paths)
}

func readEach(paths []string) ([]asset, error) {
	assets := make([]asset, len(paths))
	for i, path := range paths {
		var err error
		if assets[i], err = readAsset(path); err != nil {
			return nil, err
		}
	}
	return assets, nil
}

// compressOnce returns data gzipped, and keeps the latest result in dir for the next build.
func compressOnce(dir string, data []byte) ([]byte, error) {
	path := filepath.Join(dir, hash(data))
	if packed, err := os.ReadFile(path); err == nil {
		return packed, nil
	}
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	if err := os.RemoveAll(dir); err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return nil, err
	}
	return packed.Bytes(), replaceFile(path, packed.Bytes())
}
