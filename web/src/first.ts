// Runs before the page's own script, in browsers that may be too old even to parse that one.

// Each test stands for one of the oldest browsers in web/build/bundle.go.
const supported =
  typeof WebAssembly === "object" &&
  typeof DecompressionStream === "function" &&
  CSS.supports("color", "color-mix(in srgb, red, blue)") &&
  CSS.supports("selector(:has(a))");

if (!supported) document.documentElement.setAttribute("data-unsupported", "");
