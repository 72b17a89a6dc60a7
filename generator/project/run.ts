import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compareOutput, type Change } from "../output/compare.js";
import { whileLocked } from "../output/lock.js";
import { scanOutput } from "../output/scan.js";
import { applyChanges } from "../output/write.js";
import { RenderCache } from "../render/cache.js";
import { render, type RenderOptions } from "../render/index.js";
import { SpecError } from "../spec/index.js";
import type { Spec } from "../spec/spec.js";
import type { Flags } from "./choices.js";
import { keptIn } from "./kept.js";
import { configName, resolveSettings, type Settings } from "./settings.js";
import { selectSpecs, specFilesOf } from "./specs.js";

type OnProgress = NonNullable<RenderOptions["onProgress"]>;

/** Tells one version of a file from the next. */
function stampOf(file: string): string {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "folder";
  } catch {
    return "absent";
  }
}

function stampOfOutput(outDir: string): string {
  return [...scanOutput(outDir).keys()].map((file) => stampOf(path.join(outDir, file))).join();
}

/** Keeps an output folder in step with its inputs: the config, the specs and the user's types. */
export class Run {
  /** These two are as the latest pass read them. */
  settings: Settings;
  specs: readonly Spec[] = [];
  private readonly flags: Flags;
  private readonly names: readonly string[];
  private readonly cache = new RenderCache();
  private readonly stamps = new Map<string, string>();
  private dependencies: readonly string[] = [];
  /** The stamp of the output folder when the latest pass began. */
  private output = "";

  /** With `names`, only those specs are made, and what the others gave stays, in the index too. */
  constructor(flags: Flags, names: readonly string[] = []) {
    this.flags = flags;
    this.names = names;
    this.settings = resolveSettings(flags);
  }

  /** What must change in the output folder. Writes nothing. */
  async check(onProgress: OnProgress): Promise<Change[]> {
    await this.read();
    return (await this.render(onProgress))();
  }

  /**
   * Brings the output folder up to date, and gives what that took. Rendering may take any time, so
   * it holds no lock. If an input or the folder has changed meanwhile, the pass starts again.
   */
  async update(onProgress: OnProgress, onWait: () => void): Promise<Change[]> {
    await this.read();
    const { outDir } = this.settings;
    const compare = await this.render(onProgress);
    const applied = await whileLocked(outDir, onWait, async () => {
      if ((await this.inputsChanged()) || stampOfOutput(outDir) !== this.output) return undefined;
      const changes = compare();
      applyChanges(outDir, changes);
      return changes;
    });
    return applied ?? this.update(onProgress, onWait);
  }

  /** It polls, since network and container mounts send no events. A slow look earns a longer rest. */
  async untilInputsChange(): Promise<void> {
    for (;;) {
      const start = performance.now();
      if (await this.inputsChanged()) return;
      await sleep(Math.min(100 + 10 * (performance.now() - start), 1000));
    }
  }

  /** Files are stamped before they are read, so a save in the middle of a pass counts as a change. */
  private async read(): Promise<void> {
    this.stamps.clear();
    await this.stampInputs();
    try {
      this.settings = resolveSettings(this.flags);
      this.output = stampOfOutput(this.settings.outDir);
      const { specs, dependencies } = await selectSpecs(this.settings, this.names);
      this.specs = specs;
      this.dependencies = dependencies;
    } catch (error) {
      const more = error instanceof SpecError ? error.dependencies : [];
      this.dependencies = [...new Set([...this.dependencies, ...more])];
      throw error;
    } finally {
      await this.stampInputs();
    }
  }

  /** Makes the files, and gives a function that compares the folder with them. */
  private async render(onProgress: OnProgress): Promise<() => Change[]> {
    const { settings, cache } = this;
    const specs = [...this.specs];
    const kept = this.names.length > 0 ? keptIn(settings, specs) : undefined;
    if (this.names.length > 0 && kept === undefined) {
      // The other classes could not work with our support code, so they are written anew too.
      const all = (await selectSpecs(settings, [])).specs;
      specs.push(...all.filter(({ stem }) => !specs.some((spec) => spec.stem === stem)));
    }
    const files = await render(specs, { ...settings, cache, onProgress, ...(kept && { kept }) });
    return () =>
      compareOutput(settings.outDir, files).filter((one) => !kept || files.has(one.path));
  }

  private listSpecs(): Promise<string[]> {
    return specFilesOf(this.settings).catch(() => []);
  }

  private async stampInputs(): Promise<void> {
    const config = this.settings.configFile ?? configName;
    for (const file of [config, ...(await this.listSpecs()), ...this.names, ...this.dependencies]) {
      if (!this.stamps.has(file)) this.stamps.set(file, stampOf(file));
    }
  }

  private async inputsChanged(): Promise<boolean> {
    return (
      (await this.listSpecs()).some((file) => !this.stamps.has(file)) ||
      [...this.stamps].some(([file, known]) => stampOf(file) !== known)
    );
  }
}
