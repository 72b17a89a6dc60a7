// The model of a Bloom filter is the set of what was put, and the arithmetic of its error.

import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import { domainOf } from "../context.js";
import { nodesOf } from "../samples/index.js";
import { scribble, show } from "../samples/values.js";
import { check } from "../script/checks.js";
import { spreadOut } from "../script/choices.js";
import { expecting, refusal, type Expectation } from "../script/expectation.js";
import { invoke } from "../script/expr.js";
import type { Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { group, needing, type Suite } from "../suite.js";
import { listCase, noJsonCases } from "../surface.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { bufferCases } from "./buffers.js";
import { Context, given } from "./filter.js";
import { sizeCases } from "./sizes.js";

const RATE = 0.05;

function between(least: number, most: number): Expectation {
  return expecting(
    () => `a number from ${least} to ${most}`,
    (actual) => typeof actual === "number" && actual >= least && actual <= most,
  );
}

/** Makes one call, and then overwrites its argument. */
function expect(filter: unknown, method: string, argument: unknown, expected: unknown): void {
  const text = `filter.${method}(${Array.isArray(argument) ? "[…]" : show(argument)})`;
  check(text, () => invoke(filter, method, argument), expected);
  scribble(argument);
}

export async function bloomFilterSuites(spec: BloomFilterSpec, target: Target): Promise<Suite[]> {
  const count = target.effort === "full" ? 8000 : 1200;
  const domain = await domainOf(spec, target, ["element", spec.element], count);
  const context = new Context(spec, target, domain);
  const all = domain.first(count);
  const [present, absent] = [all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2 === 1)];
  const filterOf = (items: readonly Item[], rate = RATE): unknown =>
    context.filter([present.length, rate], given(items));
  const [head, tail] = [present.slice(0, present.length >> 1), present.slice(present.length >> 1)];
  const aBoolean = expecting(
    () => "true or false",
    (answer) => typeof answer === "boolean",
  );
  /** Whether putting these changes the filter, as far as the class can tell. */
  const adds = (filter: unknown, items: readonly Item[]): unknown =>
    ifListed(() => items.some((item) => !invoke(filter, "mightContain", item.give()))) ?? aBoolean;

  const scenes: Readonly<Record<string, () => void>> = {
    "put finds an element new only once, in any spelling"() {
      const filter = filterOf([]);
      for (const item of present) {
        expect(filter, "put", item.give(), item === present[0] || adds(filter, [item]));
        expect(filter, "put", item.spelled("respelled").give(), false);
      }
    },
    "mightContain finds what was put, in any spelling"() {
      expect(filterOf([]), "mightContain", domain.at(0).give(), false);
      const filter = filterOf(present);
      for (const item of present)
        expect(filter, "mightContain", item.spelled("respelled").give(), true);
      for (const stray of spreadOut(domain.strays, 12))
        expect(filter, "mightContain", stray.give(), false);
    },
    "putAll merges filters, and puts elements"() {
      for (const more of [() => filterOf(tail), () => given(tail)]) {
        const filter = filterOf(head);
        expect(filter, "putAll", more(), head.length === 0 || adds(filter, tail));
        expect(filter, "putAll", more(), false);
        context.checkAlike("a merged filter", filter, filterOf(present));
      }
    },
    "put refuses what the type cannot hold"() {
      const filter = filterOf(head);
      for (const stray of spreadOut(domain.strays, 12))
        expect(filter, "put", stray.give(), stray.refusal);
      context.checkAlike("a filter that refused", filter, filterOf(head));
    },
    "putAll refuses what it cannot take, and changes nothing"() {
      const filter = filterOf(head);
      for (const other of ["abc", Object("abc"), {}, null])
        expect(filter, "putAll", other, refusal("TypeError", spec.name, "putAll"));
      for (const stray of domain.strays.slice(0, 1))
        expect(filter, "putAll", [...given(absent), stray.give()], stray.refusal);
      expect(
        filter,
        "putAll",
        filterOf([], 1e-6),
        refusal("RangeError", spec.name, "cannot merge", "bits"),
      );
      context.checkAlike("a filter that refused", filter, filterOf(head));
    },
    clear() {
      const filter = filterOf(present);
      check("filter.clear()", () => invoke(filter, "clear"), undefined);
      context.checkAlike("a cleared filter", filter, filterOf([]));
      expect(filter, "put", domain.at(0).give(), true);
    },
    "clone is independent"() {
      const filter = filterOf(head);
      const clone = invoke(filter, "clone");
      if (context.has("put")) for (const item of tail) invoke(filter, "put", item.give());
      else invoke(filter, "putAll", given(tail));
      context.checkAlike("a clone", clone, filterOf(head));
      for (const item of head.slice(0, 1)) expect(clone, "put", item.give(), false);
    },
    "expectedFpp of an empty one"() {
      check("filter.expectedFpp()", () => invoke(filterOf([]), "expectedFpp"), 0);
    },
    "approximateElementCount of an empty one"() {
      check(
        "filter.approximateElementCount()",
        () => invoke(filterOf([]), "approximateElementCount"),
        0,
      );
    },
  };

  // Four deviations each way. The samples and the hash are fixed, so this never fails by chance.
  const errors = context.scene("it errs about as often as was asked", () => {
    const filter = filterOf(present);
    const expected = RATE * absent.length;
    const wrong = (): number =>
      absent.filter((item) => invoke(filter, "mightContain", item.give())).length;
    check(
      `false positives among ${absent.length}`,
      wrong,
      between(0, expected + 4 * Math.sqrt(expected)),
    );
    check(
      "filter.expectedFpp()",
      () => invoke(filter, "expectedFpp"),
      between(RATE / 2, RATE * 1.5),
    );
    check(
      "filter.approximateElementCount()",
      () => invoke(filter, "approximateElementCount"),
      between(present.length * 0.85, present.length * 1.15),
    );
  });
  // A user's hash may be as weak as it likes, and a small type has too few samples for a rate.
  const hasRate = all.length >= 500 && nodesOf(spec.element).every(({ kind }) => kind !== "custom");
  const members = Object.entries(scenes).map(([name, scene]) => context.scene(name, scene));
  return [
    await userCodeCases([spec.element], target.loadUserModule),
    group("members", [...context.own(members), listCase(context), ...noJsonCases(context)]),
    sizeCases(context),
    bufferCases(context),
    ...(hasRate ? [needing(context.has("put") ? "put" : "putAll", errors)] : []),
  ];
}
