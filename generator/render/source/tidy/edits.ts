import type { Node } from "@babel/types";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replacing({ start, end }: Node, text: string): Edit {
  return { start: start!, end: end!, text };
}

/** Of edits that overlap, the widest counts. */
export function apply(text: string, edits: Edit[]): string {
  let result = "";
  let done = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start < done) continue;
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
