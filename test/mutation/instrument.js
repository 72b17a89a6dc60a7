// Turns the modules that Stryker has instrumented into ones that the runner can load and steer.

import fs from "node:fs";
import { parse } from "@babel/parser";
import { isLoop, traverseFast } from "@babel/types";
import { transformSync } from "esbuild";
import { edited, unitsOf } from "./units.js";

const SWITCH = /stryMutAct_9fa48\("(\d+)"\)/g;
/** Stryker takes `super.trim()` for a string's, and drops the call. What is left must parse. */
const BARE_SUPER = /\bsuper(?= :)/g;
const COUNTER = /stryCov_9fa48\(([^)]*)\)/g;

/** Each turn of a loop burns fuel, so an endless one is found at the same point on any machine. */
function withFuel(code) {
  const edits = [];
  const insert = (at, text) => edits.push({ start: at, end: at, text });
  traverseFast(parse(code, { sourceType: "module" }), (node) => {
    if (!isLoop(node)) return;
    insert(node.body.start, "{ if (--$probe.fuel < 0) $probe.stall(); ");
    insert(node.body.end, " }");
  });
  return edited(code, edits);
}

/** Stryker's switches are calls with strings. These are several times faster. */
function withProbe(text) {
  const count = (ids) => ids.match(/\d+/g).map((id) => `$probe.hits[${id}]++`);
  return text
    .replace(SWITCH, "($probe.active === $1)")
    .replace(COUNTER, (_, ids) => `($probe.active < 0 && (${count(ids).join(", ")}))`);
}

/**
 * Stryker mutates the first copy of a unit. Its mutants are put into every copy here, as a change
 * to the template would be. Gives the modules as CommonJS, and the ids of each unit's mutants.
 */
export function instrument({ modules, pending }) {
  const mutated = new Map();
  const ids = {};
  for (const stem of new Set(pending.map((unit) => unit.stem))) {
    const units = unitsOf(fs.readFileSync(`${stem}.js`, "utf8").replace(BARE_SUPER, "this"));
    const { parts } = modules[stem];
    if (units.length !== parts.length) throw new Error(`Stryker changed the shape of ${stem}`);
    units.forEach(({ text }, i) => {
      const found = new Set([...text.matchAll(SWITCH)].map(([, id]) => Number(id)));
      if (found.size === 0) return;
      mutated.set(parts[i].hash, withProbe(text));
      ids[parts[i].hash] = [...found];
    });
  }
  const code = {};
  for (const [stem, { text, parts }] of Object.entries(modules)) {
    const edits = parts
      .filter(({ hash }) => mutated.has(hash))
      .map((part) => ({ ...part, text: mutated.get(part.hash) }));
    const { code: common } = transformSync(withFuel(edited(text, edits)), { format: "cjs" });
    code[stem] = `"use strict";${common}`;
  }
  return { code, ids };
}
