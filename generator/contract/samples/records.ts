// Samples of structs and tuples.

import { nth } from "../script/choices.js";
import { distinctRows, misfits, NO_JSON, type Part, type Sampler } from "./sampler.js";

export type Member = Omit<Part, "indexIn">;

/** Every row of a grid with at least `count` rows, whose sides are as even as `sizes` allow. */
function* grid(sizes: readonly number[], count: number): Generator<number[]> {
  const sides = sizes.map(() => 1);
  let rows = 1;
  while (rows < count && sides.some((side, i) => side < nth(sizes, i))) {
    for (const [i, side] of sides.entries()) {
      if (rows >= count || side === sizes[i]) continue;
      sides[i] = side + 1;
      rows = (rows / side) * (side + 1);
    }
  }
  for (let row = 0; row < rows; row++) {
    let rest = row;
    yield sides.map((side) => {
      const digit = rest % side;
      rest = (rest - digit) / side;
      return digit;
    });
  }
}

/** First the rows that differ from row 0 in one place, then each field's awkward values. */
function partsOf(members: readonly Member[], count: number): { size: number; parts: Part[] } {
  const sizes = members.map(({ sampler }) => sampler.size);
  const row = (digit: (field: number) => number): number[] => sizes.map((n, i) => digit(i) % n);
  const singles = members.flatMap(({ sampler }, field) =>
    Array.from({ length: sampler.variations }, (_, n) => row((i) => (i === field ? n + 1 : 0))),
  );
  const diagonal = Array.from({ length: 12 }, (_, n) => row(() => n));
  const rows = distinctRows(count, [row(() => 0), ...singles, ...diagonal], grid(sizes, count));
  const parts = members.map((member, field) => ({
    ...member,
    indexIn: (index: number) => nth(nth(rows, index), field),
  }));
  return { size: rows.length, parts };
}

type Assemble = (values: unknown[], verbose: boolean) => unknown;

function recordSampler(members: readonly Member[], count: number, assemble: Assemble): Sampler {
  const { size, parts } = partsOf(members, count);
  const each = (form: "give" | "stored" | "json", index: number, respelled: boolean): unknown[] =>
    parts.map((part) => part.sampler[form](part.indexIn(index), respelled));
  return {
    size,
    parts,
    variations: parts.reduce((sum, part) => sum + part.sampler.variations, 0),
    fixedWidth: parts.every((part) => part.sampler.fixedWidth),
    give: (index, respelled) => assemble(each("give", index, respelled), respelled),
    stored: (index, respelled) => assemble(each("stored", index, respelled), false),
    json(index, respelled) {
      const stored = each("stored", index, respelled);
      const values = each("json", index, respelled).map((json, i) =>
        nth(parts, i).optional && stored[i] === undefined ? undefined : json,
      );
      return values.includes(NO_JSON) ? NO_JSON : assemble(values, false);
    },
    compare(a, b, direction, fields = []) {
      for (const step of [...fields, ...parts.map((_, field) => ({ ...direction, field }))]) {
        const part = nth(parts, step.field);
        const order = part.sampler.compare(part.indexIn(a), part.indexIn(b), step);
        if (order !== 0) return order;
      }
      return 0;
    },
    misfits: [
      ...misfits([null, undefined, 7, "ab"], "TypeError"),
      ...parts.flatMap(({ name, sampler }, field) =>
        sampler.misfits.map((misfit) => ({
          ...(name !== "" && { field: name }),
          ...misfit,
          give: () => assemble(each("give", 0, false).with(field, misfit.give()), true),
        })),
      ),
    ],
  };
}

/** The respelled form has its fields in reverse, its absent ones as undefined, and one too many. */
export function structSampler(members: readonly Member[], count: number): Sampler {
  const assemble: Assemble = (values, verbose) => {
    const fields: Record<string, unknown> = verbose ? { "(ignored)": undefined } : {};
    for (let step = 0; step < members.length; step++) {
      const i = verbose ? members.length - 1 - step : step;
      const { name, optional } = nth(members, i);
      if (verbose || !optional || values[i] !== undefined) fields[name] = values[i];
    }
    return fields;
  };
  return { ...recordSampler(members, count, assemble), column: "struct" };
}

export function tupleSampler(items: readonly Sampler[], count: number): Sampler {
  const members = items.map((sampler) => ({ name: "", optional: false, sampler }));
  const record = recordSampler(members, count, (values) => values);
  const whole = (): unknown[] => items.map((sampler) => sampler.give(0, false));
  const wrongLengths = [() => [...whole(), 0], () => whole().slice(0, -1)].map((give) => ({
    give,
    errors: ["TypeError"],
    culprit: give(),
  }));
  return { ...record, column: "tuple", misfits: [...wrongLengths, ...record.misfits] };
}
