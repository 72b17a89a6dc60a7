import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { summaryOf } from "../render/error.js";
import { failed, type Job, type Reply } from "./job.js";

/** Runs one job at a time in a thread, and replaces the thread if a class hangs or crashes it. */
export class Runner {
  private worker: Worker | undefined;

  async run(job: Job, seconds: number): Promise<Reply> {
    const worker = (this.worker ??= new Worker(new URL("./worker.js", import.meta.url)));
    const stop = new AbortController();
    const timeout = `It took over ${seconds} s. A method may loop for ever; if not, raise --timeout.`;
    const timer = setTimeout(() => stop.abort(timeout), seconds * 1000);
    const onExit = (): void => stop.abort("The code under test ended its thread.");
    worker.once("exit", onExit).postMessage(job);
    try {
      const [reply] = (await once(worker, "message", { signal: stop.signal })) as [Reply];
      return reply;
    } catch (error) {
      const aborted = error instanceof Error && error.name === "AbortError";
      await this.close();
      return failed("the suite did not finish", summaryOf(aborted ? error.cause : error));
    } finally {
      clearTimeout(timer);
      worker.off("exit", onExit);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
