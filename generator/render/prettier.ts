import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as PrettierModule from "prettier";
import { MonomapError, summaryOf } from "./error.js";

type Prettier = typeof PrettierModule;

/**
 * Prettier keeps open an object that it once had to open, and that can make its next pass lay out
 * the code around the object anew. In our code this happens only to an object among type arguments,
 * as in `blanks<{ x: number }[]>()`.
 */
const OBJECT_IN_TYPE_ARGUMENTS = /\w<[^\n>]*\{/;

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
    try {
      const formatted = await this.prettier.format(text, options);
      const mayChange = options.plugins?.length || OBJECT_IN_TYPE_ARGUMENTS.test(text);
      return mayChange ? await this.prettier.format(formatted, options) : formatted;
    } catch (cause) {
      // Code that does not parse is our fault. Anything else comes from an option or a plugin.
      if (cause instanceof SyntaxError && "loc" in cause) throw cause;
      throw new MonomapError(`Prettier cannot format ${file}: ${summaryOf(cause)}`, { cause });
    }
  }
}
