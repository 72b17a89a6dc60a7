// The model of a Bloom filter is the set of what was put, and the arithmetic of its error.

import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import { hasOwnHash } from "../frame/conditions.js";
import { Context } from "../frame/context.js";
import { suitesOf } from "../frame/index.js";
import { scribble } from "../samples/values.js";
import { spreadOut } from "../script/choices.js";
import { check, original } from "../script/examples.js";
import { anyOfType, expecting, refusal, type Expectation } from "../script/expectation.js";
import type { Domain, Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { construct, macro, X } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import { bufferExamples } from "./buffers.js";
import { checkSameFilter, filterOf, type Examples, type Filter } from "./filter.js";
import { sizeExamples } from "./sizes.js";

const RATE = 0.05;

function between(least: number, most: number): Expectation {
  return expecting(
    () => `a number from ${least} to ${most}`,
    (actual) => typeof actual === "number" && actual >= least && actual <= most,
  );
}

/** Makes one call, and then overwrites its argument. */
function expect(
  filter: Filter,
  method: "put" | "putAll" | "mightContain",
  given: unknown,
  expected: unknown,
): void {
  const argument = macro(String, () => original(given));
  check(() => filter[method](argument), expected, method, Array.isArray(given) ? "…" : given);
  scribble(given);
}

function memberExamples(context: Context<BloomFilterSpec>): Examples {
  const { spec, keys } = context;
  const all = keys.first(Infinity);
  const [present, absent] = [all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2 === 1)];
  const [head, tail] = [present.slice(0, present.length >> 1), present.slice(present.length >> 1)];
  const holding = (items: readonly Item[], rate = RATE): Filter =>
    filterOf(context, [present.length, rate], items);
  const given = (items: readonly Item[]): unknown[] => items.map((item) => item.give());
  /** Whether putting these changes the filter, as far as the class can tell. */
  const adds = (filter: Filter, items: readonly Item[]): unknown =>
    ifListed(() => items.some((item) => !filter.mightContain(item))) ?? anyOfType("boolean");
  const strays = spreadOut(keys.strays, 12);
  // A user's hash may be as weak as it likes, and a small type has too few samples for a rate.
  const hasRate = all.length >= 500 && !hasOwnHash(context);
  return {
    "put finds an element new only once, in any spelling"() {
      const filter = holding([]);
      for (const item of present) {
        expect(filter, "put", item.give(), item === present[0] || adds(filter, [item]));
        expect(filter, "put", item.spelled("respelled").give(), false);
      }
    },
    "mightContain finds what was put, in any spelling, and errs about as often as was asked"() {
      expect(holding([]), "mightContain", keys.at(0).give(), false);
      const filter = holding(present);
      for (const item of present)
        expect(filter, "mightContain", item.spelled("respelled").give(), true);
      for (const stray of strays) expect(filter, "mightContain", stray.give(), false);
      // Four deviations. The samples and the hash are fixed, so this never fails by chance.
      const most = RATE * absent.length + 4 * Math.sqrt(RATE * absent.length);
      if (hasRate)
        check(() => absent.filter((item) => filter.mightContain(item)).length, between(0, most));
    },
    "putAll merges filters, and puts elements"() {
      for (const more of [() => holding(tail), () => given(tail)]) {
        const filter = holding(head);
        expect(filter, "putAll", more(), head.length === 0 || adds(filter, tail));
        expect(filter, "putAll", more(), false);
        checkSameFilter(context, filter, holding(present));
      }
    },
    "put refuses what the type cannot hold"() {
      const filter = holding(head);
      for (const stray of strays) expect(filter, "put", stray.give(), stray.refusal);
      checkSameFilter(context, filter, holding(head));
    },
    "putAll refuses what it cannot take, and changes nothing"() {
      const filter = holding(head);
      for (const other of ["abc", Object("abc"), {}, null])
        expect(filter, "putAll", other, refusal("TypeError", spec.name, "putAll"));
      for (const stray of strays.slice(0, 1))
        expect(filter, "putAll", [...given(absent), stray.give()], stray.refusal);
      expect(
        filter,
        "putAll",
        holding([], 1e-6),
        refusal("RangeError", spec.name, "cannot merge", "bits"),
      );
      checkSameFilter(context, filter, holding(head));
    },
    clear() {
      check(() => holding([]).clear(), undefined);
      const filter = holding(present);
      filter.clear();
      checkSameFilter(context, filter, holding([]));
      expect(filter, "put", keys.at(0).give(), true);
    },
    "clone is independent"() {
      checkSameFilter(context, holding([]).clone(), holding([]));
      const filter = holding(head);
      const clone = filter.clone();
      if (context.has("put")) for (const item of tail) filter.put(item);
      else filter.putAll(tail);
      checkSameFilter(context, clone, holding(head));
      for (const item of head.slice(0, 1)) expect(clone, "put", item.give(), false);
    },
    "expectedFpp is about what was asked"() {
      check(() => holding([]).expectedFpp(), 0);
      if (hasRate) check(() => holding(present).expectedFpp(), between(RATE / 2, RATE * 1.5));
    },
    "approximateElementCount is about right"() {
      const about = between(present.length * 0.85, present.length * 1.15);
      check(() => holding([]).approximateElementCount(), 0);
      if (hasRate) check(() => holding(present).approximateElementCount(), about);
    },
  };
}

export function bloomFilterSuites(spec: BloomFilterSpec, target: Target, domains: Domain[]): Some {
  const context = new Context(spec, target, { domains, operations: [] });
  const examples = {
    ...memberExamples(context),
    ...sizeExamples(context),
    ...bufferExamples(context),
  };
  const members = Object.entries(examples).map(([name, body]) => context.example(name, body));
  return suitesOf(context, { members, create: construct(X, 10), cases: () => [] });
}
