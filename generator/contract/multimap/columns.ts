// Columns of items: as arguments for the class, and as what it must return.

import type { Sampler } from "../samples/sampler.js";
import { isObject, isTypedArray, show } from "../samples/values.js";
import { describe, Expectation, matches } from "../script/expectation.js";
import { Expr, invoke, member, type Form } from "../script/expr.js";
import type { Domain } from "../script/item.js";

/** `typed` is what the class returns. `plain` has no typed array, and `whole` is not split. */
export type Layout = "typed" | "plain" | "array-like" | "whole";

/** A tuple's columns come in an array only if a typed one tells them from whole tuples. */
function isListOfColumns({ column, parts = [] }: Sampler): boolean {
  return column === "tuple" && parts.some((part) => part.sampler.column?.endsWith("Array"));
}

function split(sampler: Sampler, values: readonly unknown[], layout: Layout): unknown {
  const { column, parts = [] } = sampler;
  if (column === "struct" || column === "tuple") {
    if (layout === "whole") return values;
    const columns = parts.map((part, i): [string | number, unknown] => {
      const name = column === "struct" ? part.name : i;
      const cells = values.map((value) => member(value, name));
      return [name, split(part.sampler, cells, layout)];
    });
    return layout === "typed" && isListOfColumns(sampler)
      ? columns.map(([, cells]) => cells)
      : Object.fromEntries(columns);
  }
  if (layout === "array-like") return Object.assign({ length: values.length }, values);
  return layout === "typed" && column ? Reflect.construct(globalThis[column], [values]) : values;
}

/** The rows of a column, or undefined if it is not laid out as the type's columns must be. */
function join(sampler: Sampler, actual: unknown): unknown[] | undefined {
  const { column, parts = [] } = sampler;
  if (column === undefined) return Array.isArray(actual) ? actual : undefined;
  if (column !== "struct" && column !== "tuple") {
    return isTypedArray(actual) && actual.constructor === globalThis[column]
      ? [...actual]
      : undefined;
  }
  if (!isObject(actual) || Array.isArray(actual) !== isListOfColumns(sampler)) return undefined;
  const columns = parts.map((part, i) =>
    join(part.sampler, member(actual, column === "struct" ? part.name : i)),
  );
  const [first] = columns;
  if (Object.keys(actual).length !== parts.length) return undefined;
  if (!columns.every((cells) => cells !== undefined && cells.length === first?.length))
    return undefined;
  return first?.map((_, row) => {
    const cells = columns.map((cellsOfPart) => cellsOfPart?.[row]);
    if (column === "tuple") return cells;
    const present = parts.flatMap(({ name, optional }, i) =>
      optional && cells[i] === undefined ? [] : [[name, cells[i]]],
    );
    return Object.fromEntries(present);
  });
}

function sliced(
  { column, parts = [] }: Sampler,
  actual: unknown,
  start: number,
  end: number,
): unknown {
  if (column !== "struct" && column !== "tuple") return invoke(actual, "slice", start, end);
  const fields = Object.entries(actual as object).map(([name, cells]): [string, unknown] => {
    const part = parts.find((each, i) => (column === "struct" ? each.name : `${i}`) === name);
    return [name, part ? sliced(part.sampler, cells, start, end) : cells];
  });
  return Array.isArray(actual) ? fields.map(([, cells]) => cells) : Object.fromEntries(fields);
}

/** A copy of what a span shows, since the span itself may be the class's storage. */
export function rowsOfSpan(domain: Domain, values: unknown, start: unknown, end: unknown): unknown {
  if (values instanceof Column) return values.items;
  if (
    !Number.isInteger(start) ||
    !Number.isInteger(end) ||
    Number(start) < 0 ||
    Number(start) > Number(end)
  )
    return `a span from ${show(start)} to ${show(end)}`;
  const column = sliced(domain.sampler, values, Number(start), Number(end));
  const rows = join(domain.sampler, column);
  return rows?.length === Number(end) - Number(start) ? rows : `a span over ${show(column)}`;
}

/** A column in the model. */
export class Column extends Expectation {
  readonly items: readonly unknown[];
  private readonly domain: Domain;

  constructor(domain: Domain, items: readonly unknown[]) {
    super();
    this.domain = domain;
    this.items = items;
  }

  override matches(actual: unknown): boolean {
    return matches(join(this.domain.sampler, actual), this.items);
  }

  override describe(): string {
    return `columns of ${describe(this.items)}`;
  }
}

export function columnOf(domain: Domain, items: readonly unknown[], layout: Layout): Expr {
  const apply: Form["apply"] = (side, [given]) =>
    side.real
      ? side.hand(split(domain.sampler, given as unknown[], layout))
      : new Column(domain, items);
  return new Expr({ print: (text) => `columnOf(${text}, "${layout}")`, apply }, [items]);
}
