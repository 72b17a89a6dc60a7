// The model of a Bloom filter is the set of what was put, and the arithmetic of its error.

import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import { listOf, literal, sample, Trial, type Named } from "../siblings/trial.js";
import { nodesOf, samplerOf } from "../samples/index.js";
import { spreadOut } from "../script/choices.js";
import { expecting, refuse, type Expectation } from "../script/expectation.js";
import { Domain, type Item } from "../script/item.js";
import { group, type Case, type Suite } from "../suite.js";
import type { Target } from "../target.js";
import { userCodeCases } from "../user-code.js";
import { bufferCases } from "./buffers.js";
import type { Filter, FilterClass } from "./filter.js";
import { sizeCases } from "./sizes.js";

type Subject = Named & { readonly real: Filter };

const RATE = 0.05;

function between(least: number, most: number): Expectation {
  return expecting(
    () => `a number from ${least} to ${most}`,
    (actual) => typeof actual === "number" && actual >= least && actual <= most,
  );
}

export async function bloomFilterSuites(spec: BloomFilterSpec, target: Target): Promise<Suite[]> {
  const X = Reflect.get(target.library, spec.name) as FilterClass;
  const count = target.effort === "full" ? 8000 : 1200;
  const domain = new Domain(
    await samplerOf(spec.element, count, target.loadUserModule),
    spec.name,
    "element",
  );
  const all = domain.first(count);
  const [present, absent] = [all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2 === 1)];
  const filterOf = (name: string, items: readonly Item[], rate = RATE): Subject => {
    const real = new X(present.length, rate);
    for (const item of items) real.put(item.give());
    return { name, real };
  };
  const testing = (name: string, body: (trial: Trial) => void): Case => ({
    name,
    run: () => body(new Trial(target.seed)),
  });
  const same = (trial: Trial, a: Named, b: Named, answer: boolean): void =>
    trial.call(a, "equals", [literal(b.real, b.name)], () => answer);

  const members = group("members", [
    testing("what was put is found, in any spelling, and only once is it new", (trial) => {
      const filter = filterOf("filter", []);
      trial.call(filter, "mightContain", [sample(domain.at(0))], () => false);
      trial.call(filter, "approximateElementCount", [], () => 0);
      for (const item of present) {
        const known = filter.real.mightContain(item.give());
        trial.call(filter, "put", [sample(item)], () => !known);
        trial.call(filter, "put", [sample(item.spelled("respelled"))], () => false);
      }
      for (const item of present) trial.call(filter, "mightContain", [sample(item)], () => true);
    }),
    testing("putAll merges filters, and puts elements", (trial) => {
      const half = present.length >> 1;
      const [whole, left, right] = [
        filterOf("whole", present),
        filterOf("left", present.slice(0, half)),
        filterOf("right", present.slice(half)),
      ];
      const listed = { name: "left.clone()", real: left.real.clone() };
      const adds = present.some((item) => !left.real.mightContain(item.give()));
      trial.call(left, "putAll", [literal(right.real, "right")], () => adds);
      trial.call(left, "putAll", [literal(right.real, "right")], () => false);
      trial.call(
        listed,
        "putAll",
        [
          literal(
            present.map((item) => item.give()),
            "elements",
          ),
        ],
        () => adds,
      );
      for (const merged of [left, listed]) same(trial, merged, whole, true);
      trial.call(left, "clear", [], () => undefined);
      trial.call(left, "expectedFpp", [], () => 0);
      same(trial, left, whole, false);
    }),
    testing("a buffer round-trips", (trial) => {
      const filter = filterOf("filter", present);
      const back = {
        name: "X.fromBuffer(filter.toBuffer())",
        real: X.fromBuffer(filter.real.toBuffer()),
      };
      same(trial, back, filter, true);
      for (const item of present) trial.call(back, "mightContain", [sample(item)], () => true);
    }),
  ]);

  const refusals = group("bad input", [
    testing("what the type cannot hold is refused, and never found", (trial) => {
      const filter = filterOf("filter", present);
      for (const stray of spreadOut(domain.strays, 12)) {
        trial.call(filter, "mightContain", [sample(stray)], () => false);
        trial.call(filter, "put", [sample(stray)], () => {
          throw stray.refusal;
        });
      }
      for (const other of ["abc", Object("abc"), {}, null])
        trial.call(filter, "putAll", [literal(other)], () =>
          refuse("TypeError", spec.name, "putAll"),
        );
      for (const stray of domain.strays.slice(0, 1)) {
        trial.call(filter, "putAll", [listOf([...absent, stray].map(sample))], () => {
          throw stray.refusal;
        });
      }
      trial.call(filter, "putAll", [literal(filterOf("", [], 1e-6).real, "finer")], () =>
        refuse("RangeError", spec.name, "cannot merge", `${filter.real.bitSize} bits`),
      );
      same(trial, filter, filterOf("untouched", present), true);
    }),
  ]);

  // Four deviations each way. The samples and the hash are fixed, so this never fails by chance.
  const errors = testing("it errs about as often as was asked", (trial) => {
    const filter = filterOf("filter", present);
    const expected = RATE * absent.length;
    const wrong = (): number =>
      absent.filter((item) => filter.real.mightContain(item.give())).length;
    trial.check(`false positives among ${absent.length}`, wrong, () =>
      between(0, expected + 4 * Math.sqrt(expected)),
    );
    trial.call(filter, "expectedFpp", [], () => between(RATE / 2, RATE * 1.5));
    trial.call(filter, "approximateElementCount", [], () =>
      between(present.length * 0.85, present.length * 1.15),
    );
  });
  // A user's hash may be as weak as it likes, and a small type has too few samples for a rate.
  const hasRate = all.length >= 500 && nodesOf(spec.element).every(({ kind }) => kind !== "custom");
  return [
    await userCodeCases([spec.element], target.loadUserModule),
    members,
    refusals,
    sizeCases(X, spec.name, domain),
    bufferCases(X, spec, domain),
    ...(hasRate ? [errors] : []),
  ];
}
