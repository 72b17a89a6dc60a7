import { fail } from "node:assert";
import { isObject, scribble, show } from "../samples/values.js";
import { describe, matches, Refusal } from "../script/expectation.js";

/** An argument: how one would type it, and a new copy of it. */
export interface Given {
  readonly text: string;
  give(): unknown;
}

export function literal(value: unknown, text = show(value)): Given {
  return { text, give: () => value };
}

export function sample(item: { give(): unknown }): Given {
  return {
    get text() {
      return show(item.give());
    },
    give: () => item.give(),
  };
}

export function listOf(items: readonly Given[]): Given {
  return {
    get text() {
      return `[${items.map(({ text }) => text).join(", ")}]`;
    },
    give: () => items.map((item) => item.give()),
  };
}

/** An object under test, and the code that names it. */
export interface Named {
  readonly name: string;
  readonly real: unknown;
}

export function invoke(target: unknown, method: PropertyKey, ...args: unknown[]): unknown {
  const member = Reflect.get(target as object, method) as (...args: unknown[]) => unknown;
  return Reflect.apply(member, target, args);
}

/** Overwrites what an argument or an answer holds, the endpoints of ranges too. */
function spoil(value: unknown): void {
  if (Array.isArray(value)) value.forEach(spoil);
  if (isObject(value) && "lowerType" in value) {
    for (const end of ["lower", "upper"]) scribble(Reflect.get(value, end));
  }
  scribble(value);
}

/** How many of the calls before a failure its report shows. */
const SHOWN = 25;

/** Makes calls on a class, and reports the first whose answer is not the model's. */
export class Trial {
  private readonly seed: number | undefined;
  private readonly history: (() => string)[] = [];

  constructor(seed?: number) {
    this.seed = seed;
  }

  /** Makes something that later calls name. */
  define(
    name: string,
    text: string,
    args: readonly Given[],
    make: (...args: unknown[]) => unknown,
  ): Named {
    this.history.push(() => `${name} = ${text}(${listOf(args).text.slice(1, -1)})`);
    const values = args.map((arg) => arg.give());
    const real = make(...values);
    values.forEach(spoil);
    return { name, real };
  }

  /** `model` gives the right answer, or throws a `Refusal`. Arguments and answer are then overwritten. */
  call({ name, real }: Named, method: string, args: readonly Given[], model: () => unknown): void {
    const text = (): string => `${name}.${method}(${listOf(args).text.slice(1, -1)})`;
    const values = args.map((arg) => arg.give());
    this.check(text, () => invoke(real, method, ...values), model);
    values.forEach(spoil);
  }

  check(text: string | (() => string), run: () => unknown, model: () => unknown): void {
    const line = typeof text === "string" ? () => text : text;
    const [expected, refuses] = outcomeOf(model);
    if (refuses && !(expected instanceof Refusal)) throw expected;
    const [actual, threw] = outcomeOf(run);
    if (threw !== refuses || !matches(actual, expected)) {
      const left =
        this.history.length > SHOWN ? [`// ${this.history.length - SHOWN} earlier calls`] : [];
      const calls = [...this.history.slice(-SHOWN), line].map((each) => each());
      const got = threw ? `threw ${String(actual)}` : `gave ${show(actual)}`;
      fail(
        [
          ...left,
          ...calls,
          `// ${got}`,
          `// expected ${describe(expected)}`,
          ...(this.seed === undefined ? [] : [`// seed ${this.seed}`]),
        ].join("\n"),
      );
    }
    this.history.push(line);
    spoil(actual);
  }
}

function outcomeOf(run: () => unknown): [outcome: unknown, threw: boolean] {
  try {
    return [run(), false];
  } catch (thrown) {
    return [thrown, true];
  }
}
