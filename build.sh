#!/bin/sh
# Builds, serves, tests, packages and measures Antwave. Building needs only Go.
set -eu
cd "$(dirname "$0")"

usage() {
	cat <<'END'
Usage: ./build.sh [COMMAND]

  (none)                       build the site into dist/ and the tool into bin/antwave
  site                         build only the site
  serve [--port N]             build, then serve the site on loopback
  package                      also write dist/antwave.html and a release archive
  lint                         install what is missing, then run the linters
  test                         the same, then the Go tests and the browser tests
  test quick                   only the linters and the short Go tests
  bench [--full] [SECTION...]  measure the figures in the docs
END
}

lint_version=v2.15.0

has() { command -v "$1" >/dev/null 2>&1; }
say() { printf '== %s\n' "$*" >&2; }
fail() {
	printf 'build.sh: %s\n' "$*" >&2
	exit 1
}

site() {
	has go || fail "building needs Go 1.26 or later: https://go.dev/dl/"
	go run -trimpath ./web/build "$@"
}

build() {
	site
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -o bin/ ./core/cmd/antwave
}

package() {
	build
	site -package
}

install_node_modules() {
	has npm || fail "tests and benchmarks need Node.js 20 or later, with npm"
	cmp -s web/package-lock.json web/node_modules/.installed-lock && return
	say "Installing the page's test tools"
	(cd web && npm ci --no-audit --no-fund)
	cp web/package-lock.json web/node_modules/.installed-lock
}

install_linter() {
	has golangci-lint && return
	folder=$PWD/.cache/golangci-lint-$lint_version
	PATH=$folder:$PATH
	has golangci-lint && return
	say "Installing golangci-lint $lint_version"
	GOBIN=$folder go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$lint_version"
}

# The names here are those that web/tests/browsers.ts looks for.
has_chromium() { [ -n "${ANTWAVE_CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome; }
has_firefox() { [ -n "${ANTWAVE_FIREFOX:-}" ] || has firefox-esr || has firefox; }
has_webkit() { has WebKitWebDriver && has Xvfb; }

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else has sudo && sudo -n "$@"; fi
}

install_browsers() {
	set --
	has_chromium || set -- "$@" chromium
	has_firefox || set -- "$@" firefox-esr
	has_webkit || set -- "$@" webkit2gtk-driver xvfb libgl1-mesa-dri libegl1 libgles2
	has qemu-aarch64 || set -- "$@" qemu-user
	[ $# -gt 0 ] || return 0
	say "Installing $*"
	has apt-get && as_root apt-get update -qq &&
		as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null && return
	has_chromium || fail "the browser tests need Chromium: install it, or set ANTWAVE_CHROMIUM to its path"
	say "Could not install $*; the tests that need them will be skipped"
}

lint() {
	install_node_modules
	install_linter
	say "Go linters"
	go vet ./...
	GOOS=js GOARCH=wasm go vet ./wasm/...
	golangci-lint run --allow-parallel-runners ./...
	GOOS=js GOARCH=wasm golangci-lint run --allow-parallel-runners ./wasm/...
	say "Biome and tsc"
	(cd web && npx biome ci --error-on-warnings . && npx tsc && npx tsc -p tests)
}

quick_tests() {
	lint
	say "Short Go tests"
	go test -short ./...
}

all_tests() {
	install_browsers
	lint
	say "Go tests"
	go test ./...
	say "Browser tests"
	package
	(cd web && npx playwright test)
}

# A section is one of the Go benchmark's, or the name of a script in web/bench. With none, all run.
bench() {
	full='' native='' scripts=''
	for word in "$@"; do
		if [ "$word" = --full ]; then
			full=1
		elif [ -f "web/bench/$word.mjs" ]; then
			scripts="$scripts web/bench/$word.mjs"
		else
			native="$native $word"
		fi
	done
	if [ -z "$native$scripts" ]; then
		native=' '
		scripts=$(find web -path 'web/bench/*.mjs' ! -path 'web/bench/*/*' | sort)
	fi
	# shellcheck disable=SC2086 # the sections are separate words
	[ -z "$native" ] || go run ./core/tools/bench ${full:+-full} $native
	[ -n "$scripts" ] || return 0
	install_node_modules
	install_browsers
	package
	for script in $scripts; do
		node "$script" ${full:+--full}
	done
}

command=${1:-build}
[ $# -eq 0 ] || shift
case $command in
build | site | package | lint) "$command" ;;
test)
	case $* in
	'') all_tests ;;
	quick) quick_tests ;;
	*) fail "test takes nothing or \"quick\", not \"$*\"" ;;
	esac
	;;
bench) bench "$@" ;;
serve)
	build
	exec bin/antwave serve "$@"
	;;
help | -h | --help) usage ;;
*)
	usage >&2
	exit 2
	;;
esac
