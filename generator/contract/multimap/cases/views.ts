// Applies the multimap's and the views' suites to the class's views, its inverse and the utilities.

import { Refusal } from "../../script/expectation.js";
import type { Expr } from "../../script/expr.js";
import {
  among,
  apply,
  assign,
  callback,
  claim,
  construct,
  identical,
  ignoring,
  list,
  made,
  recognized,
  spread,
  variable,
} from "../../script/terms.js";
import { group, type Case, type Group, type Suite } from "../../suite.js";
import { printsAs } from "../../views/inspection.js";
import { subViews } from "../../views/sub-views.js";
import { viewSuite, type Fixture } from "../../views/suite.js";
import { changesOf } from "../changes.js";
import { m } from "../../context.js";
import type { Context, Entry } from "../context.js";
import { derivedForm, type Derivation } from "../model/derived.js";
import { inverseShape } from "../model/generated.js";
import { formOf } from "../model/table.js";
import { COMMON_OPERATIONS } from "../operations.js";
import { emptyViewsOf, instanceSubject, poolOf, viewsOf, type Subject } from "../subject.js";
import { variantsOf } from "./objects.js";

function fixtureOf(context: Context): Fixture {
  const rivals = variantsOf(context).map((entries) => context.from(entries));
  return {
    setup: context.setup,
    owner: m,
    rivals,
    changes: changesOf(context),
    failsFast: true,
    writable: true,
    most: Infinity,
  };
}

export function viewCases(context: Context): Group {
  const { harness } = context;
  const [subject, fixture] = [instanceSubject(context), fixtureOf(context)];
  const views = context.views();
  const parts = [...context.own(emptyViewsOf(subject)), ...views.flatMap(subViews)];
  return group("views", [
    ...views.map((view) => viewSuite(harness, view, fixture)),
    ...harness.sample(parts, 4).map((view) => viewSuite(harness, view, { ...fixture, most: 6 })),
  ]);
}

/** A multimap made from another is tested as one, and so is each of its views. */
function derivedSuite(
  { harness }: Context,
  subject: Subject,
  fixture: Fixture,
  after: readonly Expr[] = [],
): Group {
  const self = variable("derived");
  const setup = [...fixture.setup, assign("derived", subject.of(fixture.owner))];
  const members = COMMON_OPERATIONS.filter(({ writes }) => fixture.writable || !writes).map(
    ({ name, writes, call }) =>
      harness.calls(
        name,
        setup,
        (choose) => call(self, subject, choose),
        writes ? [spread(self), ...after] : undefined,
        12,
      ),
  );
  const live = harness.scripts("stays live", (choose) => [
    ...setup,
    self.get("size"),
    choose(fixture.changes),
    spread(self),
    self.get("size"),
    self.get("keyCount"),
  ]);
  const own = viewsOf(subject);
  const views = harness.sample([...own, ...emptyViewsOf(subject), ...own.flatMap(subViews)], 1);
  return group(subject.name, [
    ...members,
    harness.scripts("console.log", () => [...setup, printsAs(self, "Multimap")]),
    ...(fixture.changes.length > 0 ? [live] : []),
    ...views.map((view) => {
      const ofKeys = /^(keySet|asMap|keys\(\)\.)/.test(view.name);
      const failsFast = fixture.failsFast && !(ofKeys && subject.hidesValues);
      return viewSuite(harness, view, { ...fixture, failsFast, most: 2 });
    }),
  ]);
}

export function inverseCases(context: Context): Group {
  const { keys, values, shape } = context;
  const inverse = variable("inverse");
  const subject: Subject = {
    name: "inverse",
    of: (instance) => instance,
    form: formOf(inverseShape(shape)),
    keys: poolOf(values, [1, 0, ~2, 3, 5]),
    values: poolOf(keys, [0, ~4, 1, 2, 3]),
  };
  // The sub-lists that are tried need four keys under value 1.
  const inverseOf = (entries: readonly Entry[]): Expr =>
    context.from([[keys.at(1), values.at(1)], ...entries]).call("inverse");
  const setup = [assign("inverse", inverseOf(context.entries)).with({ trusted: true })];
  const suite = derivedSuite(context, subject, {
    ...fixtureOf(context),
    setup,
    owner: inverse,
    rivals: variantsOf(context).map(inverseOf),
  });
  const contents = context.harness.scripts("contents", (choose) => [
    assign("m", context.from(choose(context.contents))),
    assign("inverse", m.call("inverse")),
    claim(identical(inverse.call("inverse"), m), true),
  ]);
  const [many, few] = [keys.first(40), values.first(2)];
  const crowded = context.harness.scripts("a value under many keys", () => [
    assign(
      "inverse",
      context.from(many.map((key, i) => [key, few[i % few.length]])).call("inverse"),
    ),
    ...few.flatMap((value) => many.map((key) => inverse.call("containsEntry", value, key))),
  ]);
  return group("inverse", [contents, crowded, ...suite.children]);
}

/** The utilities' results over an instance, and over one another. */
export function utilitySubjects(context: Context): Subject[] {
  const { keys, values, numbers } = context;
  const derive = (
    base: Subject,
    name: string,
    derivation: Derivation,
    ...args: Expr[]
  ): Subject => ({
    ...base,
    name: base.name === "" ? name : `${name} of ${base.name}`,
    of: (instance) => apply(name, base.of(instance), ...args),
    form: derivedForm(derivation, base.form),
    ...(derivation === "filterKeys" && { hiddenKey: keys.at(1) }),
    ...(derivation === "filterEntries" && { hidesValues: true }),
    ...(derivation === "transform" && { values: { ...poolOf(numbers, [0, 1, 2, 9]), strays: [] } }),
  });
  const convert = (text: string, index: (received: unknown[]) => number): Expr =>
    callback(
      () => text,
      (received, side) => {
        const result = numbers.at(index(received) % 3);
        return side.real ? result.give() : result;
      },
    );
  const ofValue = convert("numberOfValue", ([value]) => recognized(values, value).index);
  const ofPair = convert(
    "numberOfPair",
    ([key, value]) => recognized(keys, key).index + recognized(values, value).index,
  );
  const keyTest = among([0, 2, 3].map((at) => keys.at(at)));
  const valueTest = among([0, 3, 4, 5].map((at) => values.at(at)));
  const pairTest = among(
    [
      ...context.entries.filter((_, i) => i % 3 !== 0),
      [keys.at(3), values.at(0)],
      [keys.at(0), values.at(5)],
    ],
    true,
  );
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

function forMapSuite(context: Context): Group {
  const { numbers } = context;
  const map = variable("map");
  const entries = [
    [1, 0],
    [0, 0],
    [2, 1],
    [4, 2],
  ].map((pair) => pair.map((at) => numbers.at(at)));
  const subject: Subject = {
    name: "forMap",
    of: (owner) => apply("forMap", owner),
    form: { values: "Set", sortedKeys: false, listed: false },
    keys: poolOf(numbers, [0, 1, 2, 3]),
    values: poolOf(numbers, [0, 1, 5]),
  };
  const changes = [0, 3].map((at) => ignoring(map.call("set", numbers.at(at), numbers.at(5))));
  const mapOf = (pairs: typeof entries): Expr => construct(variable("Map"), list(pairs));
  const setup = [assign("map", mapOf(entries))];
  const rivals = [entries.toReversed(), entries.slice(0, -1)].map(mapOf);
  return derivedSuite(
    context,
    subject,
    { setup, owner: map, rivals, changes, failsFast: false, writable: true, most: 2 },
    [spread(map)],
  );
}

function foreignMapCase({ harness }: Context): Case {
  const numbers = apply(
    "forMap",
    made(
      () =>
        new Map([
          [1, NaN],
          [2, 0],
        ]),
    ),
  );
  const fixed = apply(
    "forMap",
    made(() => Object.assign(new Map([[1, 2]]), { delete: undefined })),
  );
  return harness.scripts("forMap compares as Map does, and cannot remove if the map cannot", () => [
    claim(numbers.call("containsEntry", 1, NaN), true),
    claim(numbers.call("containsEntry", 2, -0), true),
    claim(numbers.call("containsEntry", 1, 0), false),
    claim(fixed.call("containsEntry", 1, 2), true),
    claim(fixed.call("clear"), new Refusal(["TypeError"], ["forMap", "read-only"])),
  ]);
}

export function utilityCases(context: Context): Group {
  const { harness, mutable, keys, values } = context;
  const fixture = fixtureOf(context);
  const suites: Suite[] = [
    ...utilitySubjects(context).map((subject) =>
      derivedSuite(context, subject, {
        ...fixture,
        writable: mutable || subject.name === "unmodifiable",
      }),
    ),
    forMapSuite(context),
  ];
  const swapped = values.first(6).map((value, i) => [value, keys.at(i % 4)]);
  const source = apply("forMap", construct(variable("Map"), list(swapped)));
  const invertFrom = harness.scripts("invertFrom", () => [
    ...context.setup,
    identical(apply("invertFrom", source, m), m),
  ]);
  return group("utilities", [
    ...harness.sample(suites, 2),
    foreignMapCase(context),
    ...(mutable ? [invertFrom] : []),
  ]);
}
