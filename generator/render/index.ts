import path from "node:path";
import type { Spec } from "../spec/spec.js";
import { RenderCache } from "./cache.js";
import { defaultDialect, importEnding, type Dialect, type Style } from "./formats.js";
import { indexModule } from "./modules.js";
import { realPath } from "./paths.js";
import { Pool, threadsFor } from "./pool.js";
import { openFormatter } from "./formatter.js";
import { supportClosure, type Need } from "./support.js";
import type { Batch, Task } from "./task.js";

/** What is in the folder already, for classes that are not being made. */
export interface Kept {
  /** The modules that the index goes on exporting. */
  readonly stems: readonly string[];
  readonly needs: readonly Need[];
}

export interface RenderOptions extends Partial<Dialect>, Style {
  /** Where the files are meant to go. The Prettier config and the user's imports depend on it. */
  readonly outDir: string;
  readonly kept?: Kept;
  readonly cache?: RenderCache;
  /** By default, as many as the work and the machine warrant. */
  readonly threads?: number;
  /** `total` grows once, when the classes are done and their support code is known. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** The whole output folder for these specs: text by path, in the order of the paths. */
export async function render(
  specs: readonly Spec[],
  options: RenderOptions,
): Promise<Map<string, string>> {
  const { kept = { stems: [], needs: [] }, cache = new RenderCache(), onProgress } = options;
  const batch: Batch = {
    format: options.format ?? defaultDialect.format,
    importExtension: options.importExtension ?? defaultDialect.importExtension,
    formatter: options.formatter,
    header: options.header,
    // Node follows links before it reads an import, and a formatter does not follow them at all.
    outDir: realPath(path.resolve(options.outDir)),
  };
  const ending = importEnding(batch);
  const formatter = await openFormatter(batch.outDir, batch.formatter);
  const roots = [...specs, indexModule(specs, kept.stems, ending)];
  const pendingRoots = await cache.pending(roots, batch, formatter);
  const pool = new Pool(options.threads ?? threadsFor(pendingRoots.length), batch, formatter);

  let done = 0;
  function run(tasks: readonly Task[]): Promise<void> {
    const total = done + tasks.length;
    return pool.run(tasks, (task, result) => {
      cache.record(task, result);
      onProgress?.(++done, total);
    });
  }

  try {
    await run(pendingRoots);
    const needed = cache.resultsOf(roots).flatMap((result) => result.imports);
    const support = supportClosure([...needed, ...kept.needs], ending);
    await run(await cache.pending(support, batch, formatter));
    const files = cache.resultsOf([...roots, ...support]).flatMap((result) => result.files);
    return new Map(files.sort(([a], [b]) => (a < b ? -1 : 1)));
  } finally {
    await pool.close();
  }
}
