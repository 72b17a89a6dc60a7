// Applies the suites of a multimap and of its views to the inverse and to the utilities' results.

import { scalarNamed } from "../../../types/scalars/index.js";
import { callsOnViews, inPlainForm } from "../../frame/conditions.js";
import type { Tuple } from "../../frame/kind.js";
import { variantsOf } from "../../frame/objects.js";
import { poolAt, zipped } from "../../frame/pools.js";
import { fixtureOf } from "../../frame/walks.js";
import { scalarSampler } from "../../samples/leaves.js";
import { among, callback, recognized } from "../../script/callbacks.js";
import type { Choose } from "../../script/choices.js";
import { evaluate, type Expr } from "../../script/expr.js";
import type { MakeScript } from "../../script/harness.js";
import { Domain } from "../../script/item.js";
import { spread } from "../../script/iterators.js";
import {
  apply,
  assign,
  claim,
  construct,
  identical,
  ignoring,
  list,
  m,
  variable,
} from "../../script/terms.js";
import { group, type Group } from "../../suite.js";
import { printsAs } from "../../views/inspection.js";
import { viewSuite, type Fixture } from "../../views/suite.js";
import { subViews } from "../../views/view.js";
import { pairChanges } from "../changes.js";
import type { PairContext } from "../kind.js";
import { derivedForm, type Derivation } from "../model/derived.js";
import { inverseRules } from "../model/generated.js";
import { formOf } from "../model/table.js";
import { COMMON_OPERATIONS } from "../operations.js";
import { emptyViewsOf, instanceSubject, viewsOf, type Subject } from "../subject.js";
import { pairVariants } from "./objects.js";

const NUMBERS = new Domain(scalarSampler(scalarNamed("uint8"), 200));

function pairFixture(context: PairContext): Fixture {
  return fixtureOf(context, { changes: pairChanges(context), variants: pairVariants(context) });
}

/** A multimap made from another is tested as one, and so is each of its views. */
function derivedSuite({ harness, spec }: PairContext, subject: Subject, fixture: Fixture): Group {
  const { owner, writable } = fixture;
  const self = variable("derived");
  const setup = [...fixture.setup, assign("derived", subject.of(owner))];
  // No audit looks at a native `Map`.
  const after = [self, ...(subject.name === "forMap" ? [owner] : [])].map(spread);
  const members = COMMON_OPERATIONS.filter(({ writes }) => writable || !writes).map((operation) =>
    harness.operation(operation, [self, subject.pools], [setup, after], 12),
  );
  const look = [self.get("size"), self.get("keyCount"), spread(self)];
  const live: MakeScript = (choose) => [...setup, ...look, choose(fixture.changes), ...look];
  const own = viewsOf(subject);
  const views = harness.sample([...own, ...emptyViewsOf(subject), ...own.flatMap(subViews)], 1);
  return group(subject.name, [
    ...members,
    harness.scripts("console.log", () => [...setup, printsAs(self, "Multimap")]),
    fixture.changes.length > 0 && harness.scripts("stays live", live),
    ...views.map((view) => {
      // A key can leave a filter and stay beneath it, which a walk need not notice.
      const ofKeys = /^(keySet|asMap|keys\(\)\.)/.test(view.name);
      // A utility's `subList` fails fast even over a live class.
      const isOpen = ofKeys
        ? subject.hidesValues
        : spec.iteration === "live" && view.name.includes("subList");
      const failsFast = fixture.failsFast && !isOpen;
      return viewSuite(harness, view, { ...fixture, failsFast, most: 2 });
    }),
  ]);
}

export function inverseCases(context: PairContext): Group {
  const { keys, values, spec } = context;
  const inverse = variable("inverse");
  const subject: Subject = {
    name: "inverse",
    of: (instance) => instance,
    form: formOf(inverseRules(spec)),
    pools: [poolAt(values, [1, 0, ~2, 3, 5]), poolAt(keys, [0, ~4, 1, 2, 3])],
  };
  // The sub-lists that are tried need four keys under value 1.
  const inverseOf = (entries: readonly Tuple[]): Expr =>
    context.from([[keys.at(1), values.at(1)], ...entries]).call("inverse");
  const setup = [assign("inverse", inverseOf(context.entries)).with({ trusted: true })];
  const suite = derivedSuite(context, subject, {
    ...pairFixture(context),
    setup,
    owner: inverse,
    rivals: variantsOf(context, pairVariants(context)).map(inverseOf),
  });
  const contents = context.harness.scripts("contents", (choose) => [
    assign("m", context.from(choose(context.contents))),
    assign("inverse", m.call("inverse")),
    claim(identical(inverse.call("inverse"), m), true),
  ]);
  const [many, few] = [keys.first(40), values.first(2)];
  const crowded = context.harness.scripts("a value under many keys", () => [
    assign("inverse", inverseOf(many.map((key, i) => [key, few[i % few.length]]))),
    ...few.flatMap((value) => many.map((key) => inverse.call("containsEntry", value, key))),
  ]);
  return group("inverse", [contents, crowded, ...suite.children]);
}

/** The utilities' results over an instance, and over one another. */
export function utilitySubjects(context: PairContext): Subject[] {
  const { keys, values } = context;
  const derive = (base: Subject, name: string, how: Derivation, ...args: Expr[]): Subject => ({
    ...base,
    name: base.name === "" ? name : `${name} of ${base.name}`,
    of: (instance) => apply(name, base.of(instance), ...args),
    form: derivedForm(how, base.form),
    ...(how === "filterKeys" && { hiddenKey: keys.at(1) }),
    ...(how === "filterEntries" && { hidesValues: true }),
    ...(how === "transform" && {
      pools: base.pools.with(1, poolAt(NUMBERS, [0, 1, 2, 9], 0)),
    }),
  });
  const convert = (text: string, index: (received: unknown[]) => number): Expr =>
    callback(text, (received, side) => evaluate(NUMBERS.at(index(received) % 3), side));
  const ofValue = convert("numberOfValue", ([value]) => recognized(values, value).index);
  const ofPair = convert(
    "numberOfPair",
    ([key, value]) => recognized(keys, key).index + recognized(values, value).index,
  );
  const keyTest = among([0, 2, 3].map((at) => keys.at(at)));
  const valueTest = among([0, 3, 4, 5].map((at) => values.at(at)));
  const passing = context.entries.filter((_, i) => i % 3 !== 0);
  const pairTest = among([...passing, ...context.others.slice(0, 3)], true);
  const instance = instanceSubject(context);
  const byKey = derive(instance, "filterKeys", "filterKeys", keyTest);
  const byValue = derive(instance, "filterValues", "filterEntries", valueTest);
  return [
    byKey,
    byValue,
    derive(instance, "filterEntries", "filterEntries", pairTest),
    derive(instance, "transformValues", "transform", ofValue),
    derive(instance, "transformEntries", "transform", ofPair),
    derive(instance, "unmodifiable", "unmodifiable"),
    derive(byValue, "filterKeys", "filterKeys", keyTest),
    derive(byKey, "transformValues", "transform", ofValue),
  ];
}

function forMapSuite(context: PairContext): Group {
  const map = variable("map");
  const entries = zipped([NUMBERS, NUMBERS], [1, 0, 2, 4], [0, 0, 1, 2]);
  const subject: Subject = {
    name: "forMap",
    of: (owner) => apply("forMap", owner),
    form: { values: "Set", sortedKeys: false, listed: false },
    pools: [poolAt(NUMBERS, [0, 1, 2, 3]), poolAt(NUMBERS, [0, 1, 5])],
  };
  const changes = [0, 3].map((at) => ignoring(map.call("set", NUMBERS.at(at), NUMBERS.at(5))));
  const mapOf = (pairs: typeof entries): Expr => construct(variable("Map"), list(pairs));
  const setup = [assign("map", mapOf(entries))];
  const rivals = [entries.toReversed(), entries.slice(0, -1)].map(mapOf);
  const fixture = { setup, owner: map, rivals, changes, failsFast: false, writable: true, most: 2 };
  return derivedSuite(context, subject, fixture);
}

export function utilityCases(context: PairContext): Group {
  const { harness, mutable, keys, values } = context;
  const fixture = pairFixture(context);
  const suiteOf = (subject: Subject): Group =>
    derivedSuite(context, subject, {
      ...fixture,
      writable: mutable || subject.name === "unmodifiable",
    });
  const suites = [...utilitySubjects(context).map(suiteOf), forMapSuite(context)];
  const swapped = values.first(6).map((value, i) => [value, keys.at(i % 4)]);
  const source = apply("forMap", construct(variable("Map"), list(swapped)));
  const invertFrom = harness.scripts("invertFrom", () => [
    ...context.setup,
    identical(apply("invertFrom", source, m), m),
  ]);
  return group("utilities", [...harness.sample(suites, 2), mutable && invertFrom]);
}

/** Calls on each utility's result and on the inverse, and on all their views. */
export function derivedCalls(context: PairContext, choose: Choose): Expr[] {
  const { spec, harness, pools } = context;
  const inverse: Subject = {
    name: "inverse",
    of: (instance) => instance.call("inverse"),
    form: formOf(inverseRules(spec)),
    pools: pools.toReversed(),
  };
  const derived = [
    ...(spec.api === "full" ? utilitySubjects(context) : []),
    ...(context.has("inverse") ? [inverse] : []),
  ];
  return harness.sample(derived, 2).flatMap((each) => {
    const subject = { ...each, pools: each.pools.map(inPlainForm) };
    const self = subject.of(m);
    return [
      ...COMMON_OPERATIONS.map(({ call }) => call(self, subject.pools, choose)),
      self.call("equals", subject.of(m.call("clone"))),
      ...callsOnViews(viewsOf(subject), choose),
    ];
  });
}
