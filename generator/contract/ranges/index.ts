import { suitesOf } from "../frame/index.js";
import { nth } from "../script/choices.js";
import { member } from "../script/expr.js";
import type { Domain } from "../script/item.js";
import { iterator } from "../script/iterators.js";
import { m } from "../script/terms.js";
import type { Some, Target } from "../suite.js";
import type { RangeSpec } from "./class-model.js";
import { badInputCases, rangeChangeCases } from "./hazards.js";
import { rangesOver, type Ranges } from "./kind.js";
import { wholeCases } from "./objects.js";
import { rangeClassCases } from "./range-class.js";
import { Scale } from "./scale.js";
import { coalescingCase, manyRangesCases, rangeViewCases } from "./sequences.js";

export function rangeSuites(spec: RangeSpec, target: Target, domains: Domain[]): Some {
  const { library, effort } = target;
  const samples = effort === "full" ? 900 : 120;
  const [keys, values] = [nth(domains, 0), domains[1]];
  const Range = member(member(library, spec.name), "Range") ?? member(library, "Range");
  const among = (count: number): Ranges =>
    rangesOver(spec, target, new Scale(keys, values, count, Range));
  const ranges = among(5);
  const { context, scale } = ranges;
  const all = scale.range(scale.everything);
  return suitesOf(context, {
    members: rangeClassCases(context),
    // The model counts as a change some writes that the class need not.
    changes: [m.call("clear"), m.call("remove", all)],
    walks: Object.fromEntries(ranges.views.map(({ name }) => [name, iterator(m.call(name, all))])),
    cases: () => [
      badInputCases(ranges),
      context.mutable && rangeChangeCases(ranges),
      wholeCases(ranges, among(20)),
      rangeViewCases(ranges),
      context.has("putCoalescing") && coalescingCase(among(3)),
      manyRangesCases(among(samples)),
    ],
  });
}
