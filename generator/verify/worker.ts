// The thread that runs the suite. A broken class may never return, and a thread can be stopped.
import { parentPort } from "node:worker_threads";
import { nodesOf } from "../contract/samples/index.js";
import { verifyClass } from "../contract/verify.js";
import { summaryOf } from "../render/error.js";
import { Loader, type Namespace } from "../render/loader.js";
import type { Spec } from "../spec/spec.js";
import type { TypeNode, UserType } from "../spec/type-node.js";
import { failed, type Job, type Reply } from "./job.js";

let loader: Loader | undefined;

/** The user's types whose functions the class imports. */
function usersWithCode(spec: Spec): UserType[] {
  const { key, value, element, row, column } = spec as unknown as Partial<Record<string, TypeNode>>;
  return [key, value, element, row, column]
    .flatMap((type) => (type ? nodesOf(type) : []))
    .flatMap((node) => ("hash" in node || "compare" in node ? node.user : []));
}

async function run({ spec, files, outDir, seed, quick }: Job): Promise<Reply> {
  loader ??= new Loader(outDir);
  try {
    for (const user of usersWithCode(spec)) await loader.loadUserModule(user);
  } catch (error) {
    // That says nothing about the class.
    return { refusal: summaryOf(error) };
  }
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
