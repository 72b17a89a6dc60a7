import { camelCase } from "./code.js";

/** Collects the statements that fold a value into the variable `hash`. */
export class Hasher {
  readonly lines: string[] = [];
  /** What the names of the mixing functions start with: "frozen" for `frozenMix`. A file has one. */
  readonly family: string;
  /** If given, the class has `hashOfText`, and these are the strings that went through it. */
  texts: string[] | undefined;
  private lastWord: { readonly line: number; readonly code: string } | undefined;

  constructor(family = "", texts?: string[]) {
    this.family = family;
    this.texts = texts;
  }

  /** The name of a mixing function in this family. */
  named(helper: string): string {
    return camelCase([this.family, helper]);
  }

  /** Mixes in code that gives a 32-bit integer. */
  word(code: string): void {
    this.lastWord = { line: this.lines.length, code };
    this.lines.push(`hash = ${this.named("mix")}(hash, ${code});`);
  }

  /** Mixes in a string. */
  text(cell: string): void {
    if (this.texts?.push(cell)) this.word(`this.hashOfText(${cell})`);
    else this.through("mixString", cell);
  }

  /** Calls `helper(hash, cell)`, which gives the new hash. */
  through(helper: string, cell: string): void {
    this.throughOwn(this.named(helper), cell);
  }

  /** The same for a function that a type wrote, whose name is already whole. */
  throughOwn(helper: string, cell: string): void {
    this.lines.push(`hash = ${helper}(hash, ${cell});`);
  }

  /** Statements that declare `hash`, and leave the finished hash in it. */
  finished(seed: string, finish = (hash: string): string => `finish(${hash})`): string {
    const hash = this.expression(seed);
    return hash
      ? `const hash = ${finish(hash)};`
      : this.statements(seed, `hash = ${finish("hash")};`);
  }

  /** The same in one step less, if it ends in one of several words: `finish` then mixes that in. */
  finishedEarly(seed: string): string {
    const { lastWord, lines } = this;
    if (!lastWord?.line || lastWord.line !== lines.length - 1) return this.finished(seed);
    lines.pop();
    return this.finished(seed, (hash) => `finish(${hash} ^ (${lastWord.code}))`);
  }

  /** Statements that return the finished hash. */
  returned(seed: string, finish = (hash: string): string => `finish(${hash})`): string {
    const hash = this.expression(seed);
    return hash ? `return ${finish(hash)};` : this.statements(seed, `return ${finish("hash")};`);
  }

  private statements(seed: string, last: string): string {
    return [`let hash = ${seed};`, ...this.lines, last].join("\n");
  }

  /** A few steps with no condition read well as one. */
  private expression(seed: string): string | undefined {
    if (this.lines.length > 3 || !this.lines.every((line) => line.startsWith("hash = "))) return;
    return this.lines.reduce(
      (inner, line) => line.slice("hash = ".length, -1).replace("(hash,", () => `(${inner},`),
      seed,
    );
  }

  /** Runs what `body` adds only if `condition` holds. */
  when(condition: string, body: () => void): void {
    const { texts } = this;
    this.lines.push(`if (${condition}) {`);
    this.texts = undefined;
    body();
    this.texts = texts;
    this.lines.push("}");
  }
}
