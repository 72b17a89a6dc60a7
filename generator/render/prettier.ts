import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as PrettierModule from "prettier";
import { filesUp, foldersInRepository } from "../spec/repository.js";
import { MonomapError, summaryOf } from "./error.js";
import type { Formatter } from "./formats.js";
import { NO_CONFIG } from "./paths.js";

type Prettier = typeof PrettierModule;
type Options = PrettierModule.Options;

/**
 * Prettier keeps open an object that it once had to open. Among type arguments, as in
 * `newColumn<{ x: number }[]>()`, that makes its next pass lay out the code around it anew.
 */
const OPENED_TYPE_ARGUMENT = /\w<[^>;=]*\{\r?$/m;

/** The manifest of the project's own Prettier, which is the one that will check us. */
function installedPrettier(outDir: string): { manifest: string; version: string } | undefined {
  if (filesUp(["node_modules/prettier", ".pnp.cjs"], outDir).length === 0) return undefined;
  const require = createRequire(path.join(outDir, "index.js"));
  try {
    const manifest = require.resolve("prettier/package.json");
    return { manifest, version: (require(manifest) as { version: string }).version };
  } catch {
    return undefined;
  }
}

/** Where the project's Prettier is, if it is a version that we can call. */
function projectPrettier(outDir: string): string | undefined {
  const own = installedPrettier(outDir);
  if (!own?.version.startsWith("3.")) return undefined;
  return new URL("index.mjs", pathToFileURL(own.manifest)).href;
}

/** Such a Prettier lays some code out otherwise than ours, which stands in for it. */
export function hasOtherPrettier(outDir: string): boolean {
  return installedPrettier(outDir)?.version.startsWith("3.") === false;
}

function loadPrettier(folder: string): Promise<Prettier> {
  return import(projectPrettier(folder) ?? "prettier") as Promise<Prettier>;
}

/** Text that Prettier would leave as it is. */
async function settled(
  prettier: Prettier,
  filepath: string,
  text: string,
  config: Options = {},
): Promise<string> {
  // Our code has no other language in it, so Prettier is spared the search for one.
  const fixed = { filepath, requirePragma: false, embeddedLanguageFormatting: "off" } as const;
  const format = (code: string) => prettier.format(code, { ...config, ...fixed });
  const formatted = await format(text);
  return OPENED_TYPE_ARGUMENT.test(formatted) ? format(formatted) : formatted;
}

/** Whether a `.prettierignore` in or above a folder covers the files in it. */
export async function isIgnored(folder: string): Promise<boolean> {
  const ignorePath = filesUp([".prettierignore"], folder);
  if (ignorePath.length === 0) return false;
  const prettier = await loadPrettier(folder);
  const options = { ignorePath, resolveConfig: false, withNodeModules: true };
  return (await prettier.getFileInfo(path.join(folder, "index.ts"), options)).ignored;
}

function defaultStyleOf({ version }: Prettier): string {
  return `Prettier ${version}`;
}

/** Our own Prettier in its default style, whatever the project has. */
export async function fixedFormatter(): Promise<Formatter> {
  const prettier = await import("prettier");
  return {
    format: (file, text) => settled(prettier, file, text),
    styleOf: () => Promise.resolve(defaultStyleOf(prettier)),
  };
}

/** Formats as the project around a folder would. */
export async function prettierFormatter(folder: string): Promise<Formatter> {
  const prettier = await loadPrettier(folder);
  await prettier.clearConfigCache();

  async function configOf(filepath: string): Promise<Options> {
    try {
      const parent = path.dirname(filepath);
      const found = await prettier.resolveConfigFile(filepath);
      const isOwn = found !== null && foldersInRepository(parent).includes(path.dirname(found));
      const file = isOwn ? found : NO_CONFIG;
      const editorconfig = filesUp([".editorconfig"], parent).length > 0;
      const config = (await prettier.resolveConfig(filepath, { config: file, editorconfig })) ?? {};
      if (!config.plugins?.length) return config;
      // Prettier would look for a plugin's package from the current folder.
      const jiti = (await import("jiti")).createJiti(file);
      const plugins = config.plugins.map((plugin) =>
        typeof plugin === "string" && !path.isAbsolute(plugin) ? jiti.esmResolve(plugin) : plugin,
      );
      return { ...config, plugins };
    } catch (cause) {
      throw new MonomapError(`Cannot read the Prettier config: ${summaryOf(cause)}`, { cause });
    }
  }

  return {
    async format(file, text) {
      const filepath = path.join(folder, file);
      const config = await configOf(filepath);
      try {
        return await settled(prettier, filepath, text, config);
      } catch (cause) {
        const isSyntax = cause instanceof SyntaxError && "loc" in cause;
        // Code that the right parser refuses is our fault. All else comes from an option or a plugin.
        if (isSyntax && config.parser === undefined) throw cause;
        const reason = isSyntax
          ? `its config has "parser": ${JSON.stringify(config.parser)}, which cannot read it. ` +
            'Move that option into "overrides", or use --formatter none.'
          : summaryOf(cause);
        throw new MonomapError(`Prettier cannot format ${file}: ${reason}`, { cause });
      }
    },
    async styleOf(file) {
      const config = await configOf(path.join(folder, file));
      if (Object.keys(config).length === 0) return defaultStyleOf(prettier);
      const { plugins = [], ...style } = config;
      // A plugin may be an object of any size. Its name, if it has one, must do.
      return [style, plugins.map((plugin) => (typeof plugin === "string" ? plugin : null))];
    },
  };
}
