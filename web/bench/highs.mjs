// Time to a proven optimum with conversion: the page's own solver against HiGHS, both as WebAssembly in Node.
// Each figure is processor time, from handing a solver its problem as text (a link, or a model) to its answer.
// Set W is solved four times over. The first pass includes Node compiling both solvers and is given apart;
// the rest give a median.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { gunzipSync } from "node:zlib";
import { antwave, full, header, linkTo, median, row } from "./lib/browser.mjs";
import { exactSolver } from "./lib/exact.mjs";

const folder = join(process.env.ANTWAVE_CORPUS || "../shared/corpus", "minrwa");
const limit = 120;

/** Returns a function from a network to its proven optimum, by the solver in dist/. */
async function scoutSolver() {
  const goRoot = execFileSync("go", ["env", "GOROOT"]).toString().trim();
  runInThisContext(readFileSync(join(goRoot, "lib/wasm/wasm_exec.js"), "utf8"));
  const name = readdirSync("dist/assets").find((file) => /^solver-.*\.wasm\.gz$/.test(file));
  const go = new Go();
  go.run(
    (await WebAssembly.instantiate(gunzipSync(readFileSync(join("dist/assets", name))), go.importObject)).instance,
  );
  const call = (method, request) => {
    const { error, reply } = antwaveCall(method, JSON.stringify(request), new Uint8Array());
    if (error) throw new Error(error);
    return JSON.parse(Buffer.from(reply));
  };
  return (network) => {
    call("open", { link: "#v=1&net=paper-4" }); // so that no checkpoint of an earlier run is kept
    const link = `${linkTo(JSON.stringify(network))}&algo=scout`;
    const began = process.cpuUsage();
    call("open", { link });
    const { score, proof } = call("seek", { cycle: 2 ** 30, rows: 2 ** 30, millis: 1000 * limit });
    const { user, system } = process.cpuUsage(began);
    return { optimum: score === proof.value ? score : undefined, seconds: (user + system) / 1e6 };
  };
}

function instances() {
  const rows = readFileSync(join(folder, "best-known.csv"), "utf8").trim().split("\n").slice(1);
  return new Map(rows.map((line) => line.split(",")).map(([name, net, trf]) => [name, [net, trf]]));
}

/** A HiGHS run that fails or runs out of time has no optimum. A failure can ruin the module, so it is loaded again. */
async function highsSolver() {
  let solve = await exactSolver();
  return async (network) => {
    try {
      const { optimum, seconds } = solve(network, limit);
      return { optimum, seconds, note: optimum === undefined ? `unfinished after ${seconds.toFixed(0)} s` : undefined };
    } catch {
      solve = await exactSolver();
      return { note: "crashes" };
    }
  };
}

/** A note says why HiGHS has no time, and then there is no ratio. */
function report(name, optimum, ours, theirs, note) {
  const comparison = note ? [note, ""] : [`${theirs.toFixed(2)} s`, (theirs / ours).toFixed(1)];
  row(name, optimum, `${ours.toFixed(3)} s`, ...comparison);
}

async function race() {
  const [scout, highs, files] = [await scoutSolver(), await highsSolver(), instances()];
  const open = (name) => JSON.parse(antwave(["convert", ...files.get(name).map((file) => join(folder, file))]));
  const measure = async (network) => {
    const [ours, theirs] = [scout(network), await highs(network)];
    if (ours.optimum === undefined || (theirs.optimum ?? ours.optimum) !== ours.optimum) {
      throw new Error(`${network.name}: scout proves ${ours.optimum}, and HiGHS ${theirs.optimum}.`);
    }
    return { optimum: ours.optimum, ours: ours.seconds, theirs: theirs.seconds, note: theirs.note };
  };
  const setW = [...files.keys()].filter((name) => !/^[YZ]/.test(name));
  const results = setW.map((name) => ({ name, network: open(name), runs: [] }));
  for (let pass = 0; pass < 4; pass++) {
    for (const { name, network, runs } of results) {
      runs.push(await measure(network));
      if (runs.at(-1).note) throw new Error(`${name}: HiGHS ${runs.at(-1).note}, so set W has no total.`);
    }
  }
  const warm = ({ runs }, side) => median(runs.slice(1).map((run) => run[side]));
  const cold = ({ runs }, side) => runs[0][side];
  const totals = (time) => ["ours", "theirs"].map((side) => results.reduce((sum, one) => sum + time(one, side), 0));
  header("Instance", "Optimum", "Scout", "HiGHS", "Times faster");
  for (const one of results) report(one.name, one.runs[0].optimum, warm(one, "ours"), warm(one, "theirs"));
  report("Set W in all", "", ...totals(warm));
  report("Set W, first pass", "", ...totals(cold));
  for (const name of full ? ["Y.3.20.1", "Y.4.20.1", "Z.10x10.20"] : []) {
    const { optimum, ours, theirs, note } = await measure(open(name));
    report(name, optimum, ours, theirs, note);
  }
}

console.log("\n## highs: Scout against HiGHS");
if (existsSync(folder)) await race();
else console.log("\nSkipped: the corpus is absent; set ANTWAVE_CORPUS to its folder");
process.exit(); // Go's timers would keep Node alive.
