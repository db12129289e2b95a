// JSON in pieces, in Node, against the engine's own JSON.
import { expect, test } from "@playwright/test";
import { encode, parse, stringify, takePieces } from "../src/long-json";
import { atOnce, inTurns } from "../src/turns";

const list = (length: number) => Array.from({ length }, (_, i) => ({ source: `"${i}"\n🐜`, at: [i, null] }));
const values = () => [
  null,
  "text",
  list(4001),
  { 'a"b': undefined, short: list(2000), network: { demands: list(6000), none: [] }, ants: list(2001) },
];

test("long lists are written as JSON.stringify writes them", async () => {
  for (const value of values()) {
    expect(await inTurns(stringify(value))).toBe(JSON.stringify(value));
    expect(Buffer.concat(atOnce(encode(value))).toString()).toBe(JSON.stringify(value));
  }
});

test("a value whose long lists were taken out is read back whole", () => {
  const counts = values().map((value) => {
    const whole = JSON.stringify(value);
    const pieces = takePieces(value);
    expect(JSON.stringify(atOnce(parse(JSON.stringify(value), pieces)))).toBe(whole);
    return pieces.length;
  });
  expect(counts).toEqual([0, 0, 3, 5]);
});
