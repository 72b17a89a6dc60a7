import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

function collectorOfNode() {
  setFlagsFromString("--expose-gc");
  return runInNewContext("gc");
}

const { Bun } = globalThis;
const gc = Bun ? (minor) => Bun.gc(minor === undefined) : collectorOfNode();

export function collectAll() {
  gc();
}

/** Moves what is young and alive to the old space, so that the next collection need not. */
export function collectYoung() {
  gc({ type: "minor" });
  gc({ type: "minor" });
}

/** The heap and the array buffers in use. The second collection waits for the first's sweep. */
export function liveBytes() {
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  // Bun counts the buffers as part of the heap.
  return Bun ? heapUsed : heapUsed + arrayBuffers;
}
