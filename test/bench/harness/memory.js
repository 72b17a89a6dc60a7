import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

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
  return heapUsed + arrayBuffers;
}
