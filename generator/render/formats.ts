export const formats = ["ts", "js", "mjs", "cjs"] as const;
export type Format = (typeof formats)[number];

export const importExtensions = ["js", "ts", "none"] as const;
export type ImportExtension = (typeof importExtensions)[number];

export const formatters = ["prettier", "biome", "none"] as const;
export type FormatterName = (typeof formatters)[number];

/** Lays out the files of one folder. A file is named by its path below that folder. */
export interface Formatter {
  /** Text that the project's own formatter would leave as it is. */
  format(file: string, text: string): Promise<string>;
  /** All that decides the layout of a file, as plain data. */
  styleOf(file: string): Promise<unknown>;
}

/** How the files of the output look. */
export interface Style {
  /** By default `prettier`, or `none` where a `.prettierignore` covers the output. */
  readonly formatter?: FormatterName | undefined;
  /** Comment lines for the top of every file. */
  readonly header?: string | undefined;
}

/** The language of the output, and how its files name each other. */
export interface Dialect {
  readonly format: Format;
  readonly importExtension: ImportExtension;
}

export const defaultDialect: Dialect = { format: "ts", importExtension: "js" };

/** The endings of the files that one module becomes: its code, then its declarations if apart. */
export const fileEndings: Readonly<Record<Format, readonly [string, ...string[]]>> = {
  ts: [".ts"],
  js: [".js", ".d.ts"],
  mjs: [".mjs", ".d.mts"],
  cjs: [".cjs", ".d.cts"],
};

/** JavaScript runs as it is written, so only `ts` has a choice. */
export function importEnding({ format, importExtension }: Dialect): string {
  if (format !== "ts") return fileEndings[format][0];
  return importExtension === "none" ? "" : `.${importExtension}`;
}
