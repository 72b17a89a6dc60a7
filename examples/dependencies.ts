// A dependency graph shared with workers. Counts all that each package of a lockfile brings with it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { DependencyGraph } from "../generated/dependency-graph.js";

type Needs = Record<string, string>;
type Packages = Record<string, { dependencies?: Needs; optionalDependencies?: Needs }>;

interface Job {
  readonly buffer: SharedArrayBuffer;
  readonly ids: readonly number[];
}

const THREADS = 2;

/** A package's id is its place in the lockfile. */
function graphOf(packages: Packages): DependencyGraph {
  const ids = new Map(Object.keys(packages).map((path, id) => [path, id]));

  /** As Node does: in the package's own node_modules, and then in each above it. */
  function resolve(from: string, name: string): number | undefined {
    if (from === "") return ids.get(`node_modules/${name}`);
    const parent = from.slice(0, Math.max(from.lastIndexOf("/"), 0));
    return ids.get(`${from}/node_modules/${name}`) ?? resolve(parent, name);
  }

  return DependencyGraph.fromGroups(
    Object.entries(packages).map(([path, { dependencies, optionalDependencies }], id) => {
      const names = Object.keys({ ...dependencies, ...optionalDependencies });
      return [id, names.flatMap((name) => resolve(path, name) ?? [])];
    }),
  );
}

/** In a worker. `fromBuffer` reads the main thread's memory in place. */
function countNeeds({ buffer, ids }: Job): [id: number, count: number][] {
  const graph = DependencyGraph.fromBuffer(buffer);
  return ids.map((id) => {
    const reached = new Set([id]);
    for (const from of reached) graph.forEachValue(from, (to) => reached.add(to));
    return [id, reached.size - 1];
  });
}

async function main([file, most = "10"]: string[]): Promise<void> {
  const { packages } = (file ? JSON.parse(readFileSync(file, "utf8")) : {}) as {
    packages?: Packages;
  };
  if (packages === undefined || !(Number(most) > 0)) {
    console.error(
      "Usage: dependencies LOCKFILE [LINES], with a package-lock.json of npm 7 or later",
    );
    process.exit(2);
  }
  const graph = graphOf(packages);
  const buffer = graph.toBuffer({ shared: true });

  const shares = Array.from({ length: THREADS }, async (_, thread) => {
    const ids = [...graph.distinctKeys()].filter((id) => id % THREADS === thread);
    const worker = new Worker(new URL(import.meta.url), {
      workerData: { buffer, ids } satisfies Job,
    });
    const [counts] = await once(worker, "message");
    return counts as ReturnType<typeof countNeeds>;
  });

  const paths = Object.keys(packages);
  const counts = (await Promise.all(shares)).flat().sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  for (const [id, count] of counts.slice(0, Number(most))) {
    console.log(`${String(count).padStart(5)}  ${paths[id] || "."}`);
  }
}

if (isMainThread) await main(process.argv.slice(2));
else parentPort!.postMessage(countNeeds(workerData as Job));
