package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// releaseFiles matches what release writes, which is out of date once the site changes.
const releaseFiles = "antwave*"

const releaseReadme = `Antwave: ant colonies route wavelength channels through an optical network while you watch.

  bin/antwave serve   shows the app; open the address that it prints
  bin/antwave --help  lists the other commands
  antwave.html        the whole app in one file; open it in a browser
  dist/               the site; copy it to any static host
  docs/               the manual
  NOTICES.txt         the licences of the libraries inside all of these
`

// release writes the one-file page, and an archive that is laid out as a built checkout is.
func (s *site) release(dir string) error {
	single, err := s.singlePage()
	if err != nil {
		return err
	}
	files, err := readFiles("bin/antwave", "bin/antwave.exe", "docs/*.*", "docs/*/*.*")
	if err != nil {
		return err
	}
	hosted, err := s.files()
	if err != nil {
		return err
	}
	for _, f := range append(hosted, file{"NOTICES.txt", s.notices}) {
		files = append(files, file{distDir + "/" + f.path, f.data})
	}
	files = append(files, file{"antwave.html", single}, file{"NOTICES.txt", s.notices}, file{"README.txt", []byte(releaseReadme)})
	name := fmt.Sprintf("antwave-%s-%s", runtime.GOOS, runtime.GOARCH)
	packed, err := archive(name, files)
	if err != nil {
		return err
	}
	for _, f := range []file{{"antwave.html", single}, {name + ".tar.gz", packed}} {
		path := filepath.Join(dir, f.path)
		if err := replaceFile(path, f.data); err != nil {
			return err
		}
		fmt.Printf("%s  %.1f MB\n", path, float64(len(f.data))/1e6)
	}
	return nil
}

func readFiles(patterns ...string) ([]file, error) {
	var files []file
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		if err != nil {
			return nil, err
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			files = append(files, file{filepath.ToSlash(path), data})
		}
	}
	return files, nil
}

// archive packs files under one folder, as .tar.gz. They are dated now: a host that answers
// If-Modified-Since would otherwise keep visitors on the release before.
func archive(folder string, files []file) ([]byte, error) {
	var packed bytes.Buffer
	zipped := gzip.NewWriter(&packed)
	w := tar.NewWriter(zipped)
	now := time.Now().Truncate(time.Second)
	for _, f := range files {
		header := tar.Header{Name: folder + "/" + f.path, Size: int64(len(f.data)), Mode: 0o644, ModTime: now}
		if strings.HasPrefix(f.path, "bin/") {
			header.Mode = 0o755
		}
		if err := w.WriteHeader(&header); err != nil {
			return nil, err
		}
		if _, err := w.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), zipped.Close())
	return packed.Bytes(), err
}
