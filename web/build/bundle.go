package main

import (
	"errors"
	"path/filepath"
	"strings"

	"github.com/evanw/esbuild/pkg/api"
)

// oldestBrowsers are those that scripts and styles are lowered and prefixed for. Safari 16.4 brought
// DecompressionStream, Chrome 111 the mixing of colours, and Firefox 121 :has(). web/src/first.ts turns older ones away.
var oldestBrowsers = []api.Engine{
	{Name: api.EngineSafari, Version: "16.4"},
	{Name: api.EngineIOS, Version: "16.4"},
	{Name: api.EngineChrome, Version: "111"},
	{Name: api.EngineEdge, Version: "111"},
	{Name: api.EngineFirefox, Version: "121"},
}

// bundleFirst makes the script that runs before the page's own, and that much older browsers must be able to parse.
func bundleFirst() (asset, error) {
	outputs, err := bundle(api.BuildOptions{EntryPoints: []string{"web/src/first.ts"}, Outdir: distDir, Target: api.ES2015})
	if err != nil {
		return asset{}, err
	}
	return outputs[0], nil
}

// bundlePage makes the page's own script, and one stylesheet of style.css and all that the script imports.
func bundlePage() (script, style asset, err error) {
	networks, err := previews()
	if err != nil {
		return script, style, err
	}
	outputs, err := bundle(api.BuildOptions{Stdin: &api.StdinOptions{
		Contents:   `import "./style.css"; import "./main.ts";`,
		ResolveDir: "web/src",
	}, Outfile: "main.js", Define: map[string]string{"builtInPreviews": string(networks)}})
	for _, output := range outputs {
		if output.name == "main.js" {
			script = output
		} else {
			style = output
		}
	}
	return script, style, err
}

// bundleEntries makes the asset NAME.js of every web/src/entries/NAME.ts, and NAME.css if it imports any.
func bundleEntries() ([]asset, error) {
	entries, err := filepath.Glob("web/src/entries/*.ts")
	if err != nil || len(entries) == 0 {
		return nil, err
	}
	return bundle(api.BuildOptions{EntryPoints: entries, Outdir: distDir})
}

// bundle makes classic scripts, because browsers refuse module workers on a page opened from file://.
func bundle(options api.BuildOptions) ([]asset, error) {
	goRoot, err := goTool(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	options.Alias = map[string]string{"wasm_exec": filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js")}
	options.Bundle = true
	options.Format = api.FormatIIFE
	options.Engines = oldestBrowsers
	options.Charset = api.CharsetUTF8
	options.Loader = map[string]api.Loader{".svg": api.LoaderDataURL}
	options.MinifyWhitespace, options.MinifyIdentifiers, options.MinifySyntax = true, true, true
	options.LogLevel = api.LogLevelSilent
	result := api.Build(options)
	if len(result.Errors) > 0 {
		return nil, errors.New(strings.Join(api.FormatMessages(result.Errors, api.FormatMessagesOptions{}), ""))
	}
	var assets []asset
	for _, output := range result.OutputFiles {
		assets = append(assets, asset{name: filepath.Base(output.Path), data: output.Contents})
	}
	return assets, nil
}
