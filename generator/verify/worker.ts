// The thread that runs the suite. A broken class may never return, and a thread can be stopped.
import { parentPort } from "node:worker_threads";
import { verifyClass } from "../contract/verify.js";
import { summaryOf } from "../render/error.js";
import { Loader, type Namespace } from "../render/loader.js";
import { failed, type Job, type Reply } from "./job.js";

let loader: Loader | undefined;

async function run({ spec, files, outDir, seed, quick }: Job): Promise<Reply> {
  loader ??= new Loader(outDir);
  const library: Namespace = {};
  try {
    for (const file of files) Object.assign(library, await loader.load(file));
  } catch (error) {
    return failed("loading", summaryOf(error));
  }
  if (typeof library[spec.name] !== "function") {
    return failed("loading", `The file does not export ${spec.name}.`);
  }
  try {
    return await verifyClass({
      spec,
      library,
      loadUserModule: loader.loadUserModule,
      seed,
      effort: quick ? "quick" : "full",
    });
  } catch (error) {
    return { refusal: error instanceof Error ? error.message : String(error) };
  }
}

parentPort?.on("message", async (job: Job) => parentPort?.postMessage(await run(job)));
