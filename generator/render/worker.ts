// A thread of the pool: finishes each module that it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { finish } from "./finish.js";
import type { Module } from "./modules.js";
import type { Batch } from "./pool.js";
import { Formatter } from "./prettier.js";

const { format, outDir } = workerData as Batch;
const formatter = await Formatter.open(outDir);

parentPort?.on("message", async (module: Module) => {
  parentPort?.postMessage(await finish(module, format, formatter));
});
