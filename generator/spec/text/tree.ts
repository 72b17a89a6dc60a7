import type { Problems, Span } from "../problem.js";
import { quote } from "../words.js";

/** A YAML or JSON value that remembers where it was written, and its keys' order. */
export type Tree = Leaf | Sequence | Mapping;

export interface Leaf {
  readonly kind: "leaf";
  readonly span: Span;
  readonly value: string | number | boolean | null;
  /** A string's content, and any other value as it was written: `0x10`, `~`, or nothing at all. */
  readonly text: string;
  /** The offset at which `text` stands in the file, unless escapes or folding changed it. */
  readonly textStart: number | undefined;
  readonly quoted: boolean;
}

export interface Sequence {
  readonly kind: "sequence";
  readonly span: Span;
  readonly items: readonly Tree[];
}

export interface Mapping {
  readonly kind: "mapping";
  readonly span: Span;
  readonly entries: readonly Entry[];
  /** It is the `x: int32` of `[x: int32]`, which YAML takes for a mapping. */
  readonly braceless: boolean;
}

export interface Entry {
  readonly key: Leaf;
  readonly value: Tree;
}

export function leaf(source: string, span: Span, value: Leaf["value"]): Leaf {
  const written = source.slice(span.start, span.end);
  const text = typeof value === "string" ? value : written;
  const quoted = /^["']/.test(written);
  const start = span.start + (quoted ? 1 : 0);
  const isVerbatim = text.length === written.length - (quoted ? 2 : 0);
  return { kind: "leaf", span, value, text, textStart: isVerbatim ? start : undefined, quoted };
}

/** Where a part of a leaf's text stands, or the whole leaf if that cannot be told. */
export function spanIn(node: Leaf, start = 0, end: number = node.text.length): Span {
  const { textStart } = node;
  if (textStart === undefined) return { ...node.span, approximate: true };
  const at = (offset: number): number =>
    textStart + Math.max(0, Math.min(offset, node.text.length));
  return { start: at(start), end: at(end) };
}

/** The entries without the repeats of a key, which are reported. */
export function withoutRepeats(entries: readonly Entry[], problems: Problems): Entry[] {
  const seen = new Set<string>();
  return entries.filter(({ key }) => {
    if (!seen.has(key.text)) return seen.add(key.text);
    problems.add(key.span, `${quote(key.text)} is given twice.`, { hint: "Remove one of them." });
    return false;
  });
}

export function toPlain(tree: Tree): unknown {
  if (tree.kind === "leaf") return tree.value;
  if (tree.kind === "sequence") return tree.items.map(toPlain);
  return Object.fromEntries(tree.entries.map(({ key, value }) => [key.text, toPlain(value)]));
}

/** The items of a list, or else the value by itself. Whatever is not a leaf is left out. */
export function leavesOf(tree: Tree): Leaf[] {
  return (tree.kind === "sequence" ? tree.items : [tree]).filter((item) => item.kind === "leaf");
}
