import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as PrettierModule from "prettier";
import { MonomapError, summaryOf } from "./error.js";
import { settle, settleInPieces } from "./settle.js";

type Prettier = typeof PrettierModule;

/** Whether the layout of one declaration may depend on the rest of the file. */
function needsWholeFile(options: PrettierModule.Options): boolean {
  const { plugins, insertPragma, rangeStart, rangeEnd, endOfLine = "lf" } = options;
  const plainEndings = ["lf", "crlf", "auto"].includes(endOfLine);
  return Boolean(plugins?.length || insertPragma || rangeStart || rangeEnd) || !plainEndings;
}

/** Where the project's own Prettier 3 is, if it has one: that is the version that will check us. */
function projectPrettier(outDir: string): string | undefined {
  const require = createRequire(path.join(outDir, "index.js"));
  try {
    const manifest = require.resolve("prettier/package.json");
    const { version } = require(manifest) as { version: string };
    if (!version.startsWith("3.")) return undefined;
    return new URL("index.mjs", pathToFileURL(manifest)).href;
  } catch {
    return undefined;
  }
}

/** Formats the files of one output folder as the project around it would. */
export class Formatter {
  private readonly prettier: Prettier;
  private readonly outDir: string;

  private constructor(prettier: Prettier, outDir: string) {
    this.prettier = prettier;
    this.outDir = outDir;
  }

  /** Reads the project's configuration afresh. */
  static async open(outDir: string): Promise<Formatter> {
    const prettier = (await import(projectPrettier(outDir) ?? "prettier")) as Prettier;
    await prettier.clearConfigCache();
    return new Formatter(prettier, outDir);
  }

  async optionsFor(file: string): Promise<PrettierModule.Options> {
    const filepath = path.join(this.outDir, file);
    try {
      const config = await this.prettier.resolveConfig(filepath, { editorconfig: true });
      // Babel's parser gives the same text sooner, but a plugin may hook only the usual one.
      const quick = /\.c?ts$/.test(file) && !config?.plugins?.length;
      return { ...(quick && { parser: "babel-ts" }), ...config, filepath, requirePragma: false };
    } catch (cause) {
      throw new MonomapError(`Cannot read the Prettier config: ${summaryOf(cause)}`, { cause });
    }
  }

  /** Text that Prettier would leave as it is. */
  async format(file: string, text: string): Promise<string> {
    const options = await this.optionsFor(file);
    const pass = (input: string, overrides?: PrettierModule.Options): Promise<string> =>
      this.prettier.format(input, { ...options, ...overrides }).catch((cause: unknown) => {
        // Code that does not parse is our fault. Anything else comes from an option or a plugin.
        if (cause instanceof SyntaxError && "loc" in cause) throw cause;
        throw new MonomapError(`Prettier cannot format ${file}: ${summaryOf(cause)}`, { cause });
      });
    if (!/\.c?[jt]s$/.test(file) || needsWholeFile(options)) return settle(text, pass);

    const style = JSON.stringify([this.prettier.version, { ...options, filepath: undefined }]);
    const formatted = await settleInPieces(text, style, (input) =>
      pass(input, { endOfLine: "lf" }),
    );
    return options.endOfLine === "crlf" ? formatted.replaceAll("\n", "\r\n") : formatted;
  }
}
