// The collector and the size of the heap, on Node and on Bun.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

type Collect = (options?: { type: "minor" }) => void;

function collectorOfNode(): Collect {
  setFlagsFromString("--expose-gc");
  return runInNewContext("gc") as Collect;
}

const { Bun } = globalThis as { Bun?: { gc(all: boolean): number } };
const gc: Collect = Bun ? (minor) => void Bun.gc(minor === undefined) : collectorOfNode();

export const collectAll = (): void => gc();

/** Moves what is young and alive to the old space, so that the next collection need not. */
export function collectYoung(): void {
  gc({ type: "minor" });
  gc({ type: "minor" });
}

/** The heap and the array buffers in use. */
export function usedBytes(): number {
  // Bun's `memoryUsage` lags behind its collections. What they return includes the buffers.
  if (Bun) return Bun.gc(true);
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
