import { realpathSync, statSync } from "node:fs";
import { ts } from "ts-morph";

type ReadDirectory = ts.ParseConfigHost["readDirectory"];

// ts-morph leaves `sys` out of its types. It matches a tsconfig's globs, and decodes as `tsc` does.
const system = (ts as unknown as { sys: ts.ParseConfigHost }).sys;

/**
 * The compiler's view of the file system. It remembers every answer that it gave, so it can tell
 * whether anything that was built on them is out of date: a changed file, or a new one in the way.
 */
export class Disk {
  private readonly answers = new Map<string, { ask: () => unknown; answer: unknown }>();

  readonly readFile = (path: string): string | undefined =>
    this.remember(`read ${path}`, () => system.readFile(path));

  readonly fileExists = (path: string): boolean =>
    this.remember(`file ${path}`, () => statSync(path, { throwIfNoEntry: false })?.isFile()) ??
    false;

  readonly directoryExists = (path: string): boolean =>
    this.remember(`folder ${path}`, () =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory(),
    ) ?? false;

  readonly realpath = (path: string): string =>
    this.remember(`link ${path}`, () => realpathSync(path)) ?? path;

  readonly readDirectory = (...query: Parameters<ReadDirectory>): string[] => {
    const ask = (): string => system.readDirectory(...query).join("\0");
    return (this.remember(`list ${JSON.stringify(query)}`, ask) ?? "").split("\0").filter(Boolean);
  };

  hasChanged(): boolean {
    return [...this.answers.values()].some(({ ask, answer }) => orUndefined(ask) !== answer);
  }

  private remember<T>(question: string, ask: () => T): T | undefined {
    if (!this.answers.has(question)) this.answers.set(question, { ask, answer: orUndefined(ask) });
    return this.answers.get(question)?.answer as T | undefined;
  }
}

/** To the compiler, a file that cannot be read is one that is not there. */
function orUndefined<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
