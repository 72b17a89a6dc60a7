// A thread of the pool: performs each task that it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { openFormatter } from "./formatter.js";
import { perform, type Batch, type Task } from "./task.js";

const batch = workerData as Batch;
const formatter = await openFormatter(batch.outDir, batch.formatter);

parentPort?.on("message", async (task: Task) => {
  parentPort?.postMessage(await perform(task, batch, formatter));
});
