import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { DependencyGraph } from "../../generated/dependency-graph.js";

const WORKER = `
  import { parentPort, workerData } from "node:worker_threads";
  import { DependencyGraph } from "../../generated/dependency-graph.js";
  const graph = DependencyGraph.fromBuffer(workerData.buffer);
  parentPort.postMessage([graph.valuesOf(workerData.key), graph.containsEntry(-1, workerData.key)]);
`;

it("several workers, each with a seed of its own, query one shared buffer", async () => {
  const stdin = { contents: WORKER, resolveDir: fileURLToPath(new URL(".", import.meta.url)) };
  const [bundle] = buildSync({ stdin, bundle: true, platform: "node", write: false }).outputFiles;
  const edges = Array.from({ length: 1000 }, (_, node) => [
    [node, node + 1],
    [-1, 2 * node],
  ]);
  const buffer = DependencyGraph.from(edges.flat()).toBuffer({ shared: true });
  const answers = [10, 501, 1500].map(async (key) => {
    const [answer] = await once(
      new Worker(bundle.text, { eval: true, workerData: { buffer, key } }),
      "message",
    );
    return answer;
  });
  expect(await Promise.all(answers)).toEqual([
    [[11], true],
    [[502], false],
    [[], true],
  ]);
});
