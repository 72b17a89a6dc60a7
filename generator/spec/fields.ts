import type * as z from "zod";
import { AlreadyReported, Problem, type Problems, type Span } from "./problem.js";
import { SYNONYMS } from "./schema.js";
import { spanIn, toPlain, type Entry, type Leaf, type Mapping, type Tree } from "./text/tree.js";
import { didYouMean, keywordOf, list, meantBy, quote } from "./words.js";

/** A mapping whose fields are validated one by one, so that a bad one does not hide the others. */
export class Fields<Shape extends Record<string, z.ZodType>> {
  readonly entries = new Map<keyof Shape & string, Entry>();
  /** The known fields that were misspelled, and so need not also be reported as missing. */
  readonly misspelled = new Set<string>();
  private readonly shape: Shape;

  constructor(mapping: Mapping, shape: Shape, problems: Problems) {
    this.shape = shape;
    const names = Object.keys(shape) as (keyof Shape & string)[];
    for (const entry of mapping.entries) {
      if (problems.isFull) throw new AlreadyReported();
      const { key } = entry;
      const name = keywordOf(key.text, names);
      if (name === undefined) {
        const isTypes = key.text === "type" && entry.value.kind === "mapping";
        const meant = meantBy(key.text, names, isTypes ? {} : SYNONYMS);
        const known = `The fields are ${list(
          names.filter((field) => field !== "$schema"),
          "and",
        )}.`;
        const advice = missingSpaces(entry) ?? didYouMean(meant, spanIn(key), known);
        problems.add(key.span, `Unknown field ${quote(key.text)}.`, advice);
        this.misspelled.add(meant ?? key.text.replace(/:.*/s, ""));
      } else if (this.entries.has(name)) {
        problems.add(key.span, `${quote(name)} is given twice.`, { hint: "Remove one of them." });
      } else {
        this.entries.set(name, entry);
      }
    }
  }

  has(name: keyof Shape & string): boolean {
    return this.entries.has(name);
  }

  tree(name: keyof Shape & string): Tree | undefined {
    return this.entries.get(name)?.value;
  }

  /** Where the first of these fields that is given has its value. */
  span(...names: (keyof Shape & string)[]): Span {
    const entry = names.map((name) => this.entries.get(name)).find((found) => found !== undefined);
    return entry?.value.span ?? { start: 0, end: 0 };
  }

  /** The field's value, or undefined if it is not given. Throws if it is not valid. */
  get<Name extends keyof Shape & string>(name: Name): z.output<Shape[Name]> | undefined {
    const entry = this.entries.get(name);
    if (entry === undefined) {
      if (this.misspelled.has(name)) throw new AlreadyReported();
      return undefined;
    }
    if (isEmpty(entry.value)) throw new Problem(entry.key.span, `${quote(name)} has no value.`);
    const result = (this.shape[name] as Shape[Name]).safeParse(toPlain(entry.value));
    if (result.success) return result.data;
    throw problemOf(name, entry.value, result.error.issues[0]);
  }
}

export function isEmpty(tree: Tree): boolean {
  return tree.kind === "leaf" && tree.value === null;
}

/** YAML reads `{x:int32}` as a field with that whole name and no value. */
function missingSpaces({ key, value }: Entry): Problem["advice"] | undefined {
  if (key.quoted || !key.text.includes(":") || !isEmpty(value)) return undefined;
  const text = key.text.replace(/:(?=\S)/, ": ");
  return { hint: "YAML needs a space after the colon.", fix: { ...key.span, text } };
}

/** Why what was meant as a number, a boolean, a list or a mapping has been read as text, if it has. */
export function takenForText({ value, quoted, span }: Leaf): Problem["advice"] | undefined {
  if (typeof value !== "string") return undefined;
  const hint = quoted ? "The quotes make it text. Remove them." : "Write it in digits alone.";
  if (/^\d+([,_ ]\d{3})*$/.test(value))
    return { hint, fix: { ...span, text: value.replace(/\D/g, "") } };
  return quoted && /^([[{]|(true|false)$)/.test(value) ? { hint } : undefined;
}

function problemOf(field: string, root: Tree, issue: z.core.$ZodIssue | undefined): Problem {
  let [name, tree] = [field, root];
  for (const step of issue?.path ?? []) {
    if (tree.kind === "sequence") tree = tree.items[Number(step)] ?? tree;
    else if (tree.kind === "mapping") {
      name = `${name}.${String(step)}`;
      tree = tree.entries.find(({ key }) => key.text === step)?.value ?? tree;
    }
  }
  if (issue?.code !== "invalid_value") {
    const advice = tree.kind === "leaf" ? takenForText(tree) : undefined;
    return new Problem(tree.span, `${quote(name)} must be ${issue?.message}.`, advice);
  }
  const words = issue.values.map(String);
  const message = `${quote(name)} must be ${list(words, "or")}.`;
  if (tree.kind !== "leaf") return new Problem(tree.span, message);
  return new Problem(
    tree.span,
    message,
    didYouMean(meantBy(tree.text, words, SYNONYMS), spanIn(tree)),
  );
}
