import type { Type } from "../types/type.js";

/** A heading, and below it sentences or pairs of a label and its value. */
export interface Section {
  readonly title: string;
  readonly rows: readonly (string | readonly [string, string])[];
}

export function columnList({ columns }: Type): string {
  const described = columns.map(({ path, storage }) =>
    `${path.join(".")} ${storage === "Array" ? "plain array" : storage}`.trim(),
  );
  return `Stored in: ${described.join(", ")}.`;
}

export function report(sections: readonly Section[]): string {
  return `${sections.map(format).join("\n\n")}\n`;
}

function format({ title, rows }: Section): string {
  const width = Math.max(0, ...rows.map((row) => (typeof row === "string" ? 0 : row[0].length)));
  const lines = rows.map((row) =>
    typeof row === "string" ? row : `${row[0].padEnd(width)}  ${row[1]}`,
  );
  return [title, ...lines.map((line) => `  ${line}`)].join("\n");
}
