// Reads traces, and replays them on generated classes.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { gunzipSync } from "node:zlib";
import { arePrimitive, PROFILES, scopeOf, text } from "./scope.js";

const TRACES = fileURLToPath(new URL("traces", import.meta.url));

/** The traces of the kinds of collection that the generator builds. */
const GENERATED_KINDS = "^multimap-|^map-|^multiset-|^bimap|^table-|^range-|^cache";

/** A case is one trace with one profile of types. `only` and `types` are regular expressions. */
export function readCases({ traces = TRACES, only = GENERATED_KINDS, types = "" } = {}) {
  const files = fs.readdirSync(traces).filter((file) => new RegExp(only).test(file));
  const profiles = Object.entries(PROFILES).filter(([profile]) => new RegExp(types).test(profile));
  const cases = files.flatMap((file) => {
    const content = gunzipSync(fs.readFileSync(path.join(traces, file))).toString();
    const [header, ...lines] = content.trim().split("\n");
    return profiles.map(([profile, [$k, $v]]) => ({
      file,
      profile,
      lines,
      types: [$k, $v],
      spec: JSON.parse(header, (_, x) => ({ $k, $v })[x] ?? x),
    }));
  });
  return cases.map((each, i) => ({ ...each, name: `Case${i}` }));
}

export const specsOf = (cases) => Object.fromEntries(cases.map(({ name, spec }) => [name, spec]));

/** Describes the first line on which the class differs from Guava. Undefined if none does. */
export function replay({ name, file, profile, types, lines }, library) {
  const scope = scopeOf(library, library[name], types);
  const printsAlike = arePrimitive(types);
  for (const [index, line] of lines.entries()) {
    if (line.includes("`") && !printsAlike) continue;
    const difference = differenceIn(line, scope);
    if (difference === undefined) continue;
    const place = `${file}:${index + 2} with ${profile} types, class ${name}`;
    return `${place}\n    ${line.slice(0, 300)}\n    ${difference.slice(0, 900)}`;
  }
  return undefined;
}

const byCodeUnit = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function differenceIn(line, scope) {
  const [code, sign, answer] = line.split(/ ([→≈!]) /);
  let result;
  try {
    result = evaluate(code, scope);
  } catch (error) {
    return sign === "!" && error.name === answer ? undefined : `threw ${error.stack}`;
  }
  if (sign === undefined) return undefined;
  if (sign === "!") return "did not throw";
  const show = (x) =>
    sign === "≈" && Array.isArray(x) ? `[${x.map(text).sort(byCodeUnit).join(", ")}]` : text(x);
  const [ours, guavas] = [show(result), show(evaluate(answer, scope))];
  return ours === guavas ? undefined : `gave ${ours}\n    Guava ${guavas}`;
}

/** Most expressions come many times, in one trace and for each profile. */
const compiled = new Map();

function evaluate(source, scope) {
  if (!compiled.has(source))
    compiled.set(source, compileFunction(`with (scope) return (${source})`, ["scope"]));
  return compiled.get(source)(scope);
}
