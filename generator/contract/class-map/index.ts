// The model of a class map is a native `Map`.

import { deepStrictEqual, strictEqual, throws } from "node:assert";
import type { ClassMapSpec } from "../../spec/sibling-spec.js";
import { samplesOf } from "../samples/index.js";
import { show } from "../samples/values.js";
import { range, seededChoice } from "../script/choices.js";
import { drain, Refusal } from "../script/expectation.js";
import { invoke, member } from "../script/expr.js";
import { check, checkPrinted } from "../siblings/checks.js";
import { group, type Suite } from "../suite.js";
import type { Target } from "../target.js";

class Base {}
class Derived extends Base {}
class Unrelated {}

type Class = new () => object;

const CLASSES: readonly Class[] = [Base, Derived, Unrelated];

/** The cases for a class map. */
export async function classMapSuites(spec: ClassMapSpec, target: Target): Promise<Suite[]> {
  const ClassMap = member(target.library, spec.name) as new (entries?: unknown) => object;
  const [sample] = await samplesOf(spec.value, 1, target.loadUserModule);
  const fields = spec.value.kind === "by-fields" ? sample : {};
  const instanceOf = (type: Class): object => Object.assign(new type(), fields);
  const refusal = {
    name: "TypeError",
    message: new RegExp(`^${spec.name.replaceAll("$", "\\$")}: `),
  };

  function sequence(): void {
    const choose = seededChoice(target.seed);
    const [map, model] = [new ClassMap(), new Map<Class, object>()];
    const put = (type: Class): void => {
      const value = instanceOf(choose(CLASSES));
      if (!(value instanceof type))
        return throws(() => invoke(map, "putInstance", type, value), refusal);
      strictEqual(invoke(map, "putInstance", type, value), model.get(type));
      model.set(type, value);
    };
    const remove = (type: Class): void =>
      strictEqual(invoke(map, "delete", type), model.delete(type));
    const clear = (): void => strictEqual(invoke(map, "clear"), model.clear());
    for (const _ of range(300)) {
      choose([put, put, put, put, put, remove, clear])(choose(CLASSES));
      for (const type of CLASSES) {
        strictEqual(invoke(map, "getInstance", type), model.get(type));
        strictEqual(invoke(map, "has", type), model.has(type));
      }
      deepStrictEqual(
        [member(map, "size"), invoke(map, "isEmpty")],
        [model.size, model.size === 0],
      );
      deepStrictEqual(drain(new ClassMap(map)), [...model]);
    }
  }

  function refusals(): void {
    const base = instanceOf(Base);
    const entries = [
      [Base, null],
      [Object, undefined],
      [Object, null],
      [{ prototype: {} }, base],
      [Derived, base],
      ["Base", base],
      [() => base, base],
    ];
    for (const entry of entries) {
      throws(() => invoke(new ClassMap(), "putInstance", ...entry), refusal);
      throws(() => new ClassMap([entry]), refusal);
    }
    const refused = (entry: unknown, ...mentions: string[]): void =>
      check(
        `new X([${show(entry)}])`,
        () => new ClassMap([entry]),
        new Refusal(["TypeError"], mentions),
      );
    refused(7, "each entry");
    refused(["Base", base], "key must be a class");
    refused([() => base, base], "key must be a class");
    refused([Derived, base], "value must be an instance of Derived");
    refused([class extends Base {}, base], "an instance of the class");
  }

  function printing(): void {
    const entries = CLASSES.map((type) => [type, instanceOf(type)] as const);
    checkPrinted(spec.name, new ClassMap(entries), new Map(entries));
  }

  function primitives(): void {
    strictEqual(invoke(new ClassMap([[String, "text"]]), "getInstance", String), "text");
  }

  return [
    group("members", [
      { name: "a random sequence", run: sequence },
      { name: "what is no class, or no instance of it, is refused", run: refusals },
      { name: "console.log shows the contents", run: printing },
      ...(spec.value.kind === "parameter"
        ? [{ name: "a primitive counts as an instance of its wrapper", run: primitives }]
        : []),
    ]),
  ];
}
