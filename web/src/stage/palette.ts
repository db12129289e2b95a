// The stage's colours, worked out from the page's theme.

/** Red, green and blue, from 0 to 1. */
export type Rgb = readonly [number, number, number];

export interface Palette {
  dark: boolean;
  /** The land, and the ground of a network that is not on a map. */
  paper: Rgb;
  sea: Rgb;
  shore: Rgb;
  ink: Rgb;
  muted: Rgb;
  road: Rgb;
  node: Rgb;
  /** What fog tends to, whatever its ants' colours. */
  haze: Rgb;
  /** Of the links that set the NWR. */
  peak: Rgb;
  accent: Rgb;
  attract: Rgb;
  repel: Rgb;
  danger: Rgb;
  /** A ring of colours for goals, and the wavelengths from violet to red. */
  wheel: Rgb[];
  spectrum: Rgb[];
}

// Neighbours on the wheel differ in lightness as well as hue.
const wheels = {
  light: "#e5303f #f77f0e #d4a900 #4ca80f #00a28a #12a5e8 #2f4fd8 #9a4be0 #ea56ae",
  dark: "#ff5564 #ff9a3d #ffe14d #8fe83f #22d9a8 #5ad7ff #5b82ff #b98cff #ff8ad0",
};
const spectra = {
  light: "#7b22d6 #3f3fe8 #0f80f0 #00b0c8 #12b35a #7cc400 #f0c000 #fb8500 #e5232e",
  dark: "#a04dff #5c62ff #2b9cff #1fe0f0 #2ff08a #a6f53a #ffe93d #ff9f2e #ff4545",
};

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const between = (i: 0 | 1 | 2) => from[i] + (to[i] - from[i]) * share;
  return [between(0), between(1), between(2)];
}

export function css(colour: Rgb, opacity = 1): string {
  return `rgb(${colour.map((value) => Math.round(255 * value)).join(" ")} / ${opacity})`;
}

/** The colour at a place among some, which runs from 0 and wraps round. */
function among(colours: Rgb[], place: number): Rgb {
  const at = (index: number) => colours[index % colours.length] as Rgb;
  return mix(at(Math.floor(place)), at(Math.floor(place) + 1), place % 1);
}

/** So many colours, evenly round the wheel. */
export function goalColours({ wheel }: Palette, count: number): Rgb[] {
  const place = (goal: number): number => (goal * wheel.length) / count;
  return Array.from({ length: count }, (_, goal) =>
    among(wheel, count < wheel.length ? Math.round(place(goal)) : place(goal)),
  );
}

/** The wavelengths in use span the whole spectrum, however many they are. */
export function wavelengthColour({ spectrum }: Palette, wavelength: number, highest: number): Rgb {
  return among(spectrum, Math.min(1, (wavelength - 1) / Math.max(1, highest - 1)) * (spectrum.length - 1));
}

function parse(hex: string): Rgb {
  const channel = (at: number) => Number.parseInt(hex.trim().slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

/** The theme's colours must each have six hexadecimal digits. */
export function readPalette(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  const read = (name: string) => parse(style.getPropertyValue(name).replace(/^\s*#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3"));
  const [paper, ink, attract] = [read("--stage"), read("--ink"), read("--own")];
  const dark = paper[1] < ink[1];
  const sea = dark ? mix(paper, [0, 0, 0], 0.34) : mix(mix(paper, ink, 0.025), attract, 0.035);
  return {
    dark,
    paper,
    sea,
    ink,
    attract,
    shore: mix(sea, ink, dark ? 0.09 : 0.08),
    road: mix(paper, ink, dark ? 0.42 : 0.46),
    node: mix(paper, ink, 0.88),
    haze: dark ? mix(ink, attract, 0.35) : mix(mix(paper, ink, 0.55), attract, 0.2),
    peak: dark ? mix(paper, ink, 0.97) : mix(paper, ink, 0.85),
    muted: read("--muted"),
    accent: read("--accent"),
    repel: mix(read("--others"), [1, 0.3, 0.05], 0.7),
    danger: read("--danger"),
    wheel: wheels[dark ? "dark" : "light"].split(" ").map(parse),
    spectrum: spectra[dark ? "dark" : "light"].split(" ").map(parse),
  };
}
