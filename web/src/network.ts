/** The network file, as the solver completes it. */
export interface Network {
  format?: "antwave-network";
  version?: 1;
  name?: string;
  about?: string;
  fibre: "shared" | "pair";
  channelGbps: number;
  nodes: NetworkNode[];
  links: NetworkLink[];
  demands: Demand[];
}

export interface NetworkNode {
  id: string;
  lon?: number;
  lat?: number;
  x?: number;
  y?: number;
}

export interface NetworkLink {
  source: string;
  target: string;
  km?: number;
  cut?: boolean;
}

export interface Demand {
  source: string;
  target: string;
  gbps?: number;
  channels: number;
}

export type { Places } from "./run/messages";
