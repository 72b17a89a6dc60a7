import type { BloomFilterSpec } from "../../spec/sibling-spec.js";
import { ClassContext, X, type Read } from "../context.js";
import { check } from "../script/checks.js";
import { invoke, member, type Expr } from "../script/expr.js";
import type { Domain, Item } from "../script/item.js";
import { ifListed } from "../script/listing.js";
import { construct } from "../script/terms.js";
import type { Target } from "../target.js";

/** The bytes of a buffer that hold the filter's bits. */
export function bitsOf(filter: unknown): Uint8Array {
  const buffer = invoke(filter, "toBuffer") as ArrayBuffer;
  return new Uint8Array(buffer, 56, new Float64Array(buffer, 40, 1)[0]);
}

/** A filter has no model but what was put in it, so its cases are scenes. */
export class Context extends ClassContext<BloomFilterSpec> {
  readonly domain: Domain;
  readonly Class: unknown;

  constructor(spec: BloomFilterSpec, target: Target, domain: Domain) {
    super(spec, target, { model: undefined, fillers: {} });
    this.domain = domain;
    this.Class = member(target.library, spec.name);
  }

  override create(): Expr {
    return construct(X, 10);
  }

  /** `new X(...args)`, and then the elements go in by whichever member the class has. */
  filter(args: readonly unknown[], elements: readonly unknown[] = []): unknown {
    const filter: unknown = Reflect.construct(this.Class as new () => unknown, args);
    if (this.has("put")) for (const element of elements) invoke(filter, "put", element);
    else if (elements.length > 0) invoke(filter, "putAll", elements);
    return filter;
  }

  /** Two filters must give the same answers, as far as the class has members to ask. */
  checkAlike(what: string, filter: unknown, twin: unknown): void {
    const some = this.domain.first(400);
    const found = (each: unknown): boolean[] =>
      some.map((item) => invoke(each, "mightContain", item.give()) === true);
    const readings: Readonly<Record<string, (each: unknown) => unknown>> = {
      mightContain: found,
      toBuffer: bitsOf,
      equals: (each) => invoke(each, "equals", twin),
      expectedFpp: (each) => invoke(each, "expectedFpp"),
      approximateElementCount: (each) => invoke(each, "approximateElementCount"),
    };
    for (const [name, read] of Object.entries(readings))
      check(
        `${name} of ${what}`,
        () => read(filter),
        ifListed(() => read(twin)),
      );
  }

  protected override reads(): Read[] {
    return [];
  }
}

export function given(items: readonly Item[]): unknown[] {
  return items.map((item) => item.give());
}
