import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import { plural } from "../../spec/words.js";
import type { Samples } from "../samples.js";
import type { Sizes, Workload } from "../workload.js";

/** The members that both contenders have. */
interface Filter {
  put(element: unknown): unknown;
  mightContain(element: unknown): boolean;
}

const RATE = 0.01;

function countFound(filter: Filter, elements: readonly unknown[]): number {
  let found = 0;
  for (const element of elements) if (filter.mightContain(element)) found++;
  return found;
}

export async function bloomFilterWorkload(
  spec: BloomFilterSpec,
  contender: unknown,
  { pairs }: Sizes,
  samples: Samples,
): Promise<Workload> {
  const Class = contender as new (expectedInsertions: number, rate: number) => Filter;
  const all = await samples(spec.element, 2 * pairs);
  const [present, absent] = [all.filter((_, i) => i % 2 === 0), all.filter((_, i) => i % 2 === 1)];
  const result: Workload<Filter> = {
    description: `${plural(present.length, "element")}, for ${100 * RATE}% false positives`,
    items: present.length,
    build() {
      const filter = new Class(present.length, RATE);
      for (const element of present) filter.put(element);
      return filter;
    },
    steps: () => [
      {
        name: "mightContain, present",
        calls: ["mightContain"],
        operations: present.length,
        run: (filter) => countFound(filter, present),
      },
      {
        name: "mightContain, absent",
        calls: ["mightContain"],
        operations: Math.max(1, absent.length),
        // A Set is never wrong, so the two can only agree that they are seldom wrong.
        run: (filter) => Number(countFound(filter, absent) <= 2 * RATE * absent.length + 8),
      },
    ],
  };
  return result as Workload;
}
