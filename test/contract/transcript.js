// Runs the same cases on a class with a list of members and on its full class, and compares all
// that the two give and throw. The model leaves room in orders and messages. This leaves none.

import { load } from "./workshop.js";

const { suitesFor } = load("./dist/contract/kinds.js");
const { casesOf } = load("./dist/contract/suite.js");
const { isComposite, isObject, isReference, show } = load("./dist/contract/samples/values.js");

/** These show a module's own identity hashes, where a layout keeps its values, or an index's order. */
const UNCOMPARED = /^(hashCode|span|forEachSpan|(keys|entries|forEach|iterate|distinct)By.+)$/;

function textOf(value) {
  const isData = !isObject(value) || isComposite(value) || isReference(value);
  if (Array.isArray(value)) return `[${value.map(textOf).join(", ")}]`;
  // Each run numbers its own objects.
  return isData || "lowerType" in value ? show(value).replaceAll(/#\d+ /g, "") : "an object";
}

/** Has each listed member of `Class` write its calls to `lines`, but not those that it makes itself. */
function record(Class, spec, lines) {
  let depth = 0;
  const noting = (name, run) =>
    function (...args) {
      if (depth > 0) return run.apply(this, args);
      const visits = /^(forEach|removeIf)/.test(name);
      const given = args.map((arg) =>
        visits && typeof arg === "function"
          ? function (...received) {
              lines.push(`${name} visits ${textOf(received)}`);
              return arg.apply(this, received);
            }
          : arg,
      );
      depth++;
      try {
        const result = run.apply(this, given);
        lines.push(`${name} gives ${textOf(result)}`);
        if (typeof result?.next === "function" && !Object.hasOwn(result, "next"))
          result.next = noting(`the iterator of ${name}`, result.next);
        return result;
      } catch (error) {
        lines.push(`${name} throws ${String(error)}`);
        throw error;
      } finally {
        depth--;
      }
    };
  const isCompared = (name) =>
    spec.kind !== "multimap" ? name !== "hashCode" : !UNCOMPARED.test(name);
  for (const name of spec.members.filter(isCompared)) {
    const key = name === "iterator" ? Symbol.iterator : name;
    const owner = Object.hasOwn(Class.prototype, key) ? Class.prototype : Class;
    const own = Object.getOwnPropertyDescriptor(owner, key);
    const part = ["get", "value"].find((field) => own?.[field] !== undefined);
    if (part && name !== "Range")
      Object.defineProperty(owner, key, { [part]: noting(name, own[part]) });
  }
}

/** The full class, with the constructor of one that lacks `from`: the comparators come first. */
function withoutEntries(Class, spec) {
  const compares = [spec.keyOrder, spec.valueOrder].some((order) => order?.kind === "comparator");
  if (spec.members.includes("from") || !compares) return Class;
  const construct = (_, args) => new Class([], ...args);
  return new Proxy(Class, { construct });
}

/** By the name of each case, its lines, or its failure. */
async function transcripts(spec, workshop, seed, adapt) {
  const [library, { loadUserModule }] = [workshop.libraryOf(spec.name), workshop];
  const lines = [];
  const Class = library[spec.name];
  record(Class, spec, lines);
  const own = { ...library, [spec.name]: adapt(Class, spec) };
  const suites = await suitesFor(spec, { library: own, loadUserModule, seed, effort: "quick" });
  const cases = suites.flatMap((suite) => casesOf(suite));
  // The full class is not meant to pass those about the list itself.
  const shared = cases.filter(({ name }) => !/as listed|members of its spec/.test(name));
  const linesOf = ({ run }) => {
    try {
      run();
    } catch (error) {
      lines.push(`fails with ${error.message}`);
    }
    return lines.splice(0);
  };
  // A class calls some of its own members when its first instance is made.
  cases.filter((one) => !shared.includes(one)).forEach(linesOf);
  return new Map(shared.map((one) => [one.name, linesOf(one)]));
}

/** The first difference between a class in the workshop `listed` and its namesake in `full`, or "". */
export async function firstDifference(name, listed, full, seed) {
  const spec = listed.specs.get(name);
  const own = await transcripts(spec, listed, seed, (Class) => Class);
  const twin = await transcripts(spec, full, seed, withoutEntries);
  for (const [title, lines] of own) {
    const others = twin.get(title);
    const at = [...lines, undefined].findIndex((line, i) => line !== others[i]);
    if (at >= 0) return `${title}\nthe listed class: ${lines[at]}\nthe full class:   ${others[at]}`;
  }
  return "";
}
