// The answers stay the same when hashes collide, when it is frozen, and when stored objects change.

import { collisionCase, frozenCase, hasOwnHash, refilingCases } from "../../conditions.js";
import { m } from "../../context.js";
import type { Choose } from "../../script/choices.js";
import type { Expr } from "../../script/expr.js";
import type { Script } from "../../script/run.js";
import { spread } from "../../script/terms.js";
import { group, type Case, type Group } from "../../suite.js";
import { VIEW_OPERATIONS } from "../../views/operations.js";
import { subViews } from "../../views/sub-views.js";
import type { Context, Entry } from "../context.js";
import { COMMON_OPERATIONS } from "../operations.js";
import { instanceSubject, poolOf, viewsOf, type Subject } from "../subject.js";
import { probeCases } from "./probes.js";
import { utilitySubjects } from "./views.js";

function collisionCases(context: Context): Case[] {
  const { keys, values, put, remove, find, mutable } = context;
  const axes: Record<string, Entry[]> = {
    keys: keys.first(100).map((key) => [key, values.at(key.index % 2)]),
    values: values.first(100).map((value) => [keys.at(0), value]),
  };
  return Object.entries(axes).map(([name, entries]) => {
    const look = [...entries.map((entry) => find(entry)), ...context.probes("m")];
    const changes = [
      ...entries.filter((_, i) => i % 3 === 0).map((entry) => remove(entry)),
      ...look,
      ...entries.map((entry) => put(entry)),
      ...look,
    ];
    const make = context.from(entries.filter((_, i) => i % 10 !== 2));
    return collisionCase(context, name, make, [...look, ...(mutable ? changes : [])]);
  });
}

function refiled(context: Context): Case[] {
  const { spec, keys, values, harness } = context;
  const plain = (subject: Subject): Subject => ({
    ...subject,
    keys: poolOf(subject.keys.domain, [0, 1, 2, 4, 3]),
    values: poolOf(subject.values.domain, [0, 1, 3, 2, 5]),
  });
  const own = plain(instanceSubject(context));
  const inverse: Subject = {
    ...own,
    of: (instance) => instance.call("inverse"),
    form: { ...own.form, sortedKeys: false, values: spec.collection === "list" ? "List" : "Set" },
    keys: own.values,
    values: own.keys,
  };
  const derived = [
    ...(context.full ? utilitySubjects(context).map(plain) : []),
    ...(context.has("inverse") ? [inverse] : []),
  ];
  /** One call of each member of a multimap and of its views, and a comparison of each with itself. */
  const callsOn = (subject: Subject, choose: Choose): Expr[] => {
    const self = subject.of(m);
    const views = viewsOf(subject).flatMap((view) => [view, ...subViews(view)]);
    return [
      ...COMMON_OPERATIONS.map(({ call }) => call(self, subject, choose)),
      self.call("equals", subject.of(m.call("clone"))),
      ...views.flatMap((view) => [
        ...VIEW_OPERATIONS[view.kind].map(({ call }) => call(view.of(m), view, choose)),
        view.of(m).call("equals", view.of(m)),
      ]),
    ];
  };
  let calls: readonly Expr[] | undefined;
  const some = (choose: Choose): Script => {
    calls ??= [own, own, own, ...harness.sample(derived, 2)].flatMap((subject) =>
      callsOn(subject, harness.choose),
    );
    return [choose(calls), spread(m), ...context.entries.map(([key]) => find(key))];
  };
  const find = (key: Entry[0]): Expr => m.call("valuesOf", key.spelled("plain"));
  const typed = [
    [spec.key, keys],
    [spec.value, values],
  ] as const;
  return refilingCases(
    context,
    typed,
    (stored) => context.from(context.entries.map((entry) => entry.map(stored))),
    some,
  );
}

export function conditionCases(context: Context): Group {
  const { spec, contents } = context;
  const hashed = hasOwnHash(spec.key, spec.value)
    ? []
    : [...collisionCases(context), ...probeCases(context)];
  const makers = contents.slice(2).map((entries) => context.from(entries));
  return group("whatever happens", [...hashed, frozenCase(context, makers), ...refiled(context)]);
}
