import { fileEndings, type Dialect, type Format, type Formatter, type Style } from "./formats.js";
import { ownHeader } from "./header.js";

/** One module of the output, as unformatted TypeScript. */
export interface Module {
  /** Its path below the output folder, with `/` and no extension. */
  readonly stem: string;
  readonly header: string;
  readonly code: string;
  /** Each `Need` that it has of the support modules. */
  readonly imports: readonly string[];
  /** The same code in two parts, of which `rest` has been laid out in that style already. */
  readonly ahead?: { readonly style: unknown; readonly head: string; readonly rest: string };
}

/** The files that a module becomes, as pairs of path and text. */
export type Files = readonly (readonly [path: string, text: string])[];

async function translate(code: string, format: Format): Promise<string[]> {
  if (format === "ts") return [code];
  const { toDeclarations, toJavaScript } = await import("./transpile.js");
  return [toJavaScript(code, format), toDeclarations(code)];
}

/** Translates a module to the output's format, and gives each file its header and its layout. */
export async function finish(
  module: Module,
  { format, header }: Dialect & Style,
  formatter: Formatter,
): Promise<Files> {
  const texts = await translate(module.code, format);
  return Promise.all(
    fileEndings[format].map(async (ending, i) => {
      const file = module.stem + ending;
      const { ahead } = module;
      const isAhead = format === "ts" && ahead?.style === (await formatter.styleOf(file));
      const [code, rest] = isAhead && ahead ? [ahead.head, ahead.rest] : [texts[i], ""];
      const text = `${ownHeader(header)}${module.header}\n${code}`;
      return [file, (await formatter.format(file, text)) + rest] as const;
    }),
  );
}
