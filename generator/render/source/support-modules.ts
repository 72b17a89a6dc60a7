// The modules of `templates/support`. They are the same for every project, so the build parses them
// and lays them out ahead of time, which would otherwise be most of a run.

import { readFileSync } from "node:fs";
import { digestOf, type Digest } from "./digest.js";
import { modulesIn } from "./library.js";
import { readTemplate } from "./templates.js";

export interface SupportModule extends Digest {
  readonly source: string;
  /** Its declarations once more, as a formatter of that `style` writes them. */
  readonly laidOut?: { readonly style: unknown; readonly declarations: Digest["declarations"] };
}

export interface SupportExport {
  /** The file that declares it, with no folder and no extension. */
  readonly file: string;
  readonly typeOnly: boolean;
  readonly members: readonly string[];
}

/** Where the build keeps a `SupportModule` for each stem. */
export const PREPARED: URL = new URL("../../support.json", import.meta.url);

export function readSupportModule(stem: string): SupportModule {
  const source = readTemplate(`${stem}.ts`);
  return { source, ...digestOf(source, stem) };
}

let modules: Map<string, SupportModule> | undefined;

/** By stem, such as "support/views". A template that was edited since the build is read anew. */
export function supportModules(): ReadonlyMap<string, SupportModule> {
  if (modules !== undefined) return modules;
  const prepared = JSON.parse(readFileSync(PREPARED, "utf8")) as Record<string, SupportModule>;
  return (modules = new Map(
    modulesIn("support").map((file) => {
      const stem = `support/${file}`;
      const isCurrent = prepared[stem]?.source === readTemplate(`${stem}.ts`);
      return [stem, isCurrent ? prepared[stem]! : readSupportModule(stem)];
    }),
  ));
}

let exports: Map<string, SupportExport> | undefined;

/** What the support modules declare and export, by name. */
export function supportExports(): ReadonlyMap<string, SupportExport> {
  exports ??= new Map(
    [...supportModules()].flatMap(([stem, { declarations }]) => {
      const file = stem.slice("support/".length);
      return declarations
        .filter(({ isExported }) => isExported)
        .flatMap(({ declares, typeOnly, members }) =>
          declares.map((name) => [name, { file, typeOnly, members }] as const),
        );
    }),
  );
  return exports;
}
