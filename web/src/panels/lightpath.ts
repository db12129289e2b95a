import type { Network } from "../network";
import type { Lightpath } from "../run/messages";
import type { Highlight } from "../stage/stage";
import { nodeName, pairName } from "../words";

/** The names of the nodes along a lightpath, from its source to its target. */
export function nodesAlong(network: Network, path: Lightpath): string[] {
  const names = [nodeName(network, path.source)];
  for (const link of path.links) {
    const { source = "", target = "" } = network.links[link] ?? {};
    names.push(names.at(-1) === source ? target : source);
  }
  return names;
}

/** The places in a lightpath's list of links where it takes another wavelength. */
function conversions({ wavelengths }: Lightpath): number[] {
  return [...wavelengths.keys()].filter((hop) => hop > 0 && wavelengths[hop] !== wavelengths[hop - 1]);
}

export function describeLightpath(network: Network, path: Lightpath): string {
  const names = nodesAlong(network, path);
  const changes = conversions(path).map((hop) => `to λ${path.wavelengths[hop]} at ${names[hop]}`);
  const rest = changes.length > 0 ? `, changing ${changes.join(", ")}` : " from end to end";
  return `${pairName(network, [path.source, path.target])}: λ${path.wavelengths[0]}${rest}.`;
}

export function lightUp(network: Network, path: Lightpath): Highlight {
  const names = nodesAlong(network, path);
  return {
    links: path.links,
    strands: path.links.map((link, hop) => ({
      arc: 2 * link + (network.links[link]?.source === names[hop] ? 0 : 1),
      wavelength: path.wavelengths[hop] ?? 0,
    })),
    labels: path.wavelengths.map((wavelength) => `λ${wavelength}`),
    nodes: conversions(path).map((hop) => network.nodes.findIndex(({ id }) => id === names[hop])),
  };
}
