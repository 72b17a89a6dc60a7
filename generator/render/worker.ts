// A thread of the pool: performs each task that it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { Formatter } from "./prettier.js";
import { perform, type Batch, type Task } from "./task.js";

const batch = workerData as Batch;
const formatter = await Formatter.open(batch.outDir);

parentPort?.on("message", async (task: Task) => {
  parentPort?.postMessage(await perform(task, batch, formatter));
});
