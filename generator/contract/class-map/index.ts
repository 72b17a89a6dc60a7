// The model of a class map is a native `Map`. The very same objects go to it and to the class.

import type { ClassMapSpec } from "../../spec/sibling-spec.js";
import { withBasics } from "../frame/calls.js";
import { classModel } from "../frame/class-model.js";
import { Context } from "../frame/context.js";
import { suitesOf } from "../frame/index.js";
import type { Command } from "../frame/kind.js";
import { Ledger } from "../frame/ledger.js";
import { drawn } from "../frame/sequences.js";
import { calling } from "../frame/ways.js";
import { byReference } from "../samples/values.js";
import { nth, type Choose } from "../script/choices.js";
import { check } from "../script/examples.js";
import { refusal, refuse, type Refusal } from "../script/expectation.js";
import type { Domain } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { each } from "../script/operation.js";
import { AUDITED } from "../script/run.js";
import { assign, m } from "../script/terms.js";
import { group, type Some, type Target } from "../suite.js";

class Base {}
class Derived extends Base {}
class Unrelated {}

type Class = new () => object;

const CLASSES: readonly Class[] = [Base, Derived, Unrelated].map(byReference);

class ClassMapModel extends Map<Class, object> {
  readonly [AUDITED]: Ledger = new Ledger({}, (self) => [spread(self), self.get("size")]);
  isEmpty = (): boolean => this.size === 0;
  getInstance = (type: Class): unknown => this.get(type);

  putInstance(type: Class, value: object): unknown {
    if (!(value instanceof type)) refuse("TypeError", "must be an instance");
    const old = this.get(type);
    this.set(type, value);
    return old;
  }
}

const anyClass = (_: unknown, choose: Choose): unknown[] => [choose(CLASSES)];

function checkRefusals(
  name: string,
  base: object,
  put: (type: unknown, value: unknown) => unknown,
): void {
  const refused = (...words: string[]): Refusal => refusal("TypeError", `${name}: `, ...words);
  check(() => put(Base, null), refused());
  check(() => put(Object, undefined), refused());
  check(() => put(Object, null), refused());
  check(() => put({ prototype: {} }, base), refused());
  check(() => put("Base", base), refused("key must be a class"));
  check(() => put(() => base, base), refused("key must be a class"));
  check(() => put(Derived, base), refused("value must be an instance of Derived"));
  check(() => put(class extends Base {}, base), refused("an instance of the class"));
}

export function classMapSuites(spec: ClassMapSpec, target: Target, domains: Domain[]): Some {
  const fields = spec.value.kind === "by-fields" ? nth(domains, 0).at(0).give() : {};
  const instanceOf = (type: Class): object => byReference(Object.assign(new type(), fields));
  const [instances, base] = [[...CLASSES, ...CLASSES].map(instanceOf), instanceOf(Base)];
  const anyEntry = (_: unknown, choose: Choose): unknown[] => [choose(CLASSES), choose(instances)];
  const context = new Context(spec, target, {
    domains,
    model: classModel((entries) => new ClassMapModel(entries as [Class, object][])),
    operations: withBasics(each(["has", "getInstance"], anyClass), {
      ...each(["putInstance"], anyEntry),
      ...each(["delete"], anyClass),
    }),
    entries: CLASSES.slice(1).map((type) => [type, instanceOf(type)]),
    others: [[Base, base]],
    puts: calling(2, "putInstance"),
    removals: calling(1, "delete"),
  });
  const commands: Command[] = [
    [1, (choose) => choose(context.operations).call(m, [], choose)],
    [1, (choose) => m.call("putInstance", ...anyEntry([], choose))],
  ];
  const cases = [
    context.example<"putInstance" | "getInstance">(
      "putInstance takes only an instance of a class",
      (X) => {
        const m = new X();
        checkRefusals(spec.name, base, (type, value) => m.putInstance(type, value));
        if (spec.value.kind !== "parameter") return;
        // A primitive counts as an instance of its wrapper.
        check(() => m.putInstance(String, "text"), undefined);
        check(() => m.getInstance(String), "text");
      },
    ),
    context.example("from and the constructor take only such entries", (X) => {
      checkRefusals(spec.name, base, (type, value) => new X([[type, value]]));
      check(() => new X([7]), refusal("TypeError", "each entry"));
    }),
    context.harness.sequences("putInstance among other calls", (choose, length) => [
      assign("m", context.create()),
      ...drawn(commands, length, choose),
    ]),
  ];
  return suitesOf(context, { cases: () => group("as a class map", context.own(cases)) });
}
