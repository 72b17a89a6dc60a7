// The model of a class map is a native `Map`. The very same objects go to it and to the class.

import type { ClassMapSpec } from "../../spec/sibling-spec.js";
import { ClassContext, m, X, type Read } from "../context.js";
import { samplesOf } from "../samples/index.js";
import { byReference } from "../samples/values.js";
import { checkPrinted, onClass } from "../script/checks.js";
import { range, type Choose } from "../script/choices.js";
import { drain, refusal, refuse } from "../script/expectation.js";
import type { Expr } from "../script/expr.js";
import { auditedBy, AUDITED, type Audited } from "../script/run.js";
import { assign, claim, construct, list, spread } from "../script/terms.js";
import { group, needing, type Suite } from "../suite.js";
import { surfaceCases } from "../surface.js";
import type { Target } from "../target.js";
import { each, operations, type Operation } from "../views/view.js";

class Base {}
class Derived extends Base {}
class Unrelated {}

type Class = new () => object;

const CLASSES: readonly Class[] = [Base, Derived, Unrelated].map(byReference);

class ClassMapModel extends Map<Class, object> {
  stale = true;
  readonly [AUDITED]: Audited = auditedBy(this, (self) => [spread(self), self.get("size")]);
  static from = (entries: Iterable<[Class, object]>): unknown => new ClassMapModel(entries);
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

/** The subject of each is the instances to try. */
const OPERATIONS = operations<readonly object[]>(
  {
    size: (self) => self.get("size"),
    iterator: spread,
    ...each(["isEmpty"]),
    ...each(["has", "getInstance"], anyClass),
  },
  {
    ...each<readonly object[]>(["putInstance"], (instances, choose) => [
      choose(CLASSES),
      choose(instances),
    ]),
    ...each(["delete"], anyClass),
    ...each(["clear"]),
  },
);

class Context extends ClassContext<ClassMapSpec> {
  readonly operations: readonly Operation<readonly object[]>[] = this.own(OPERATIONS);

  protected override reads(): Read[] {
    return this.operations.flatMap(({ writes, call }): Read[] =>
      writes ? [] : [(self, choose) => call(self, [], choose)],
    );
  }
}

/** The cases for a class map. */
export async function classMapSuites(spec: ClassMapSpec, target: Target): Promise<Suite[]> {
  const context = new Context(spec, target, { model: ClassMapModel, fillers: {} });
  const { harness } = context;
  const [sample] = await samplesOf(spec.value, 1, target.loadUserModule);
  const fields = spec.value.kind === "by-fields" ? sample : {};
  const instanceOf = (type: Class): object => byReference(Object.assign(new type(), fields));
  const instances = [...CLASSES, ...CLASSES].map(instanceOf);
  const entries = CLASSES.slice(1).map((type) => [type, instanceOf(type)]);
  const create = assign("m", context.create());
  const setup = [create, ...entries.map((entry) => m.call("putInstance", ...entry))];

  const base = instanceOf(Base);
  const misfits: [key: unknown, value: unknown, ...mentions: string[]][] = [
    [Base, null],
    [Object, undefined],
    [Object, null],
    [{ prototype: {} }, base],
    ["Base", base, "key must be a class"],
    [() => base, base, "key must be a class"],
    [Derived, base, "value must be an instance of Derived"],
    [class extends Base {}, base, "an instance of the class"],
  ];
  const refusing = (call: (...entry: unknown[]) => Expr): Expr[] =>
    misfits.map(([key, value, ...mentions]) =>
      claim(call(byReference(key), value), refusal("TypeError", `${spec.name}: `, ...mentions)),
    );
  const printed = (map: unknown): void =>
    checkPrinted(spec.name, map, new Map(drain(map) as [unknown, unknown][]));
  const constructing = harness.scripts("the constructor takes entries", () => [
    assign("m", construct(X, list(entries))),
    assign("copy", construct(X, m)),
    assign("other", X.call("from", m)),
    ...refusing((...entry) => construct(X, [entry])),
    claim(construct(X, [7]), refusal("TypeError", "each entry")),
  ]);
  const primitives = harness.scripts("a primitive counts as an instance of its wrapper", () => [
    claim(create, undefined),
    claim(m.call("putInstance", String, "text"), undefined),
    claim(m.call("getInstance", String), "text"),
  ]);
  const calls = context.operations.flatMap((operation) =>
    range(operation.name === "putInstance" ? 6 : 1).map(() => operation),
  );
  const ofPutting = [
    harness.scripts("what is no class, or no instance of it, is refused", () => [
      create,
      ...refusing((...entry) => m.call("putInstance", ...entry)),
    ]),
    ...context.ifPrints(
      harness.scripts("console.log shows the contents", () => [
        ...setup,
        onClass("console.log(m)", printed, m),
      ]),
    ),
    ...(spec.value.kind === "parameter" ? [primitives] : []),
    harness.sequences("a random sequence", (choose, length) => [
      create,
      ...range(length).map(() => choose(calls).call(m, instances, choose)),
    ]),
  ];
  return [
    group(
      "members",
      context.operations.map(({ name, call }) =>
        harness.scripts(name, (choose) => [
          ...setup,
          call(m, instances, choose),
          ...context.probes("m"),
        ]),
      ),
    ),
    surfaceCases(context),
    group("as a class map", [
      ...(spec.api === "listed" ? [] : [constructing]),
      ...ofPutting.map((one) => needing("putInstance", one)),
    ]),
  ];
}
