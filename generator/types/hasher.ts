/** Collects the statements that fold a value into the variable `hash`. */
export class Hasher {
  readonly lines: string[] = [];

  /** Mixes in code that gives a 32-bit integer. */
  word(code: string): void {
    this.lines.push(`hash = mix(hash, ${code});`);
  }

  /** Calls `helper(hash, cell)`, which gives the new hash. */
  through(helper: string, cell: string): void {
    this.lines.push(`hash = ${helper}(hash, ${cell});`);
  }

  /** Runs what `body` adds only if `condition` holds. */
  when(condition: string, body: () => void): void {
    this.lines.push(`if (${condition}) {`);
    body();
    this.lines.push("}");
  }
}
