// The modules of `templates/support`.

import { digestOf, type Digest } from "./digest.js";
import { modulesIn } from "./library.js";
import { prepared } from "./template-files.js";

export interface SupportModule extends Digest {
  /** Its declarations once more, as a formatter of that `style` writes them. */
  readonly laidOut?: { readonly style: unknown; readonly declarations: Digest["declarations"] };
}

export interface SupportExport {
  /** The file that declares it, with no folder and no extension. */
  readonly file: string;
  readonly typeOnly: boolean;
  readonly members: readonly string[];
}

let modules: Map<string, SupportModule> | undefined;

/** By stem, such as "support/views". */
export function supportModules(): ReadonlyMap<string, SupportModule> {
  return (modules ??= new Map(
    modulesIn("support").map((file) => {
      const stem = `support/${file}`;
      return [stem, prepared(`${stem}.ts`, (source) => digestOf(source, stem))];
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
