// A filter has no model but what was put in it, so all its cases are examples.

import type { Context } from "../frame/context.js";
import { check, type Plain } from "../script/examples.js";
import { ifListed } from "../script/listing.js";
import { construct, X } from "../script/terms.js";

type Reads = "mightContain" | "equals" | "isCompatible" | "expectedFpp" | "approximateElementCount";
type Names = Reads | "bitSize" | "hashCount" | "put" | "putAll" | "clear" | "clone" | "toBuffer";

export type Filter = Plain<Names>;

/** The bytes of a buffer that hold the filter's bits. */
export function bitsOf(filter: Filter): Uint8Array {
  const buffer = filter.toBuffer() as unknown as ArrayBuffer;
  return new Uint8Array(buffer, 56, new Float64Array(buffer, 40, 1)[0]);
}

/** `new X(...args)`, and then the elements go in by whichever member the class has. */
export function filterOf(
  context: Context,
  args: readonly unknown[],
  elements: readonly unknown[] = [],
): Filter {
  const filter = context.plain(construct(X, ...args)) as Filter;
  if (context.has("put")) for (const element of elements) filter.put(element);
  else if (elements.length > 0) filter.putAll(elements);
  return filter;
}

export function fromBuffer(context: Context, given: unknown): Filter {
  return context.plain(X.call("fromBuffer", given)) as Filter;
}

/** Two filters must give the same answers, as far as the class has members to ask. */
export function checkSameFilter({ keys }: Context, filter: Filter, twin: Filter): void {
  const readings: ((each: Filter) => unknown)[] = [
    (each) => keys.first(400).map((item) => each.mightContain(item)),
    bitsOf,
    (each) => each.equals(twin),
    (each) => each.expectedFpp(),
    (each) => each.approximateElementCount(),
  ];
  for (const read of readings)
    check(
      () => read(filter),
      ifListed(() => read(twin)),
      String(read),
    );
}

/** By the name of each, which starts with the member that it is about if there is one. */
export type Examples = Readonly<Record<string, () => void>>;
