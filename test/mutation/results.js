// The verdicts so far, one a line. A verdict holds for as long as the text of its unit is the same.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { digest } from "./units.js";

const FILE = fileURLToPath(new URL("../../.cache/mutation/results.jsonl", import.meta.url));

export const isKilled = ({ status }) => status === "killed" || status === "timeout";

/** The same change to the same line of one function is one mutant, in whichever variant of it. */
export const keyOf = (name, label) => digest(`${name}\n${label}`, 7);

export class Results {
  #byUnit = new Map();
  /** By key, the case that last killed a mutant. It is tried first, and proves nothing. */
  hints = new Map();

  constructor() {
    const lines = fs.existsSync(FILE) ? fs.readFileSync(FILE, "utf8").split("\n") : [];
    for (const line of lines.filter(Boolean)) this.#note(JSON.parse(line));
  }

  #note(result) {
    if (result.forget) return void this.#byUnit.delete(result.forget);
    if (!this.#byUnit.has(result.unit)) this.#byUnit.set(result.unit, new Map());
    this.#byUnit.get(result.unit).set(result.place, result);
    if (result.by) this.hints.set(result.key, result.by);
  }

  /** `place` tells a mutant from the others of its unit, of which there are `of`. */
  add(result) {
    fs.mkdirSync(path.dirname(FILE), { recursive: true });
    fs.appendFileSync(FILE, `${JSON.stringify(result)}\n`);
    this.#note(result);
  }

  forget(hash) {
    if (this.#byUnit.has(hash)) this.add({ forget: hash });
  }

  get(hash, place) {
    return this.#byUnit.get(hash)?.get(place);
  }

  /** A unit without mutants has one entry, with no label, to say so. */
  of(hash) {
    return this.#all(hash).filter(({ label, status }) => label && status !== "running");
  }

  /** After a whole run, a mutant that is still `running` has hung its process or filled the heap. */
  noteCrashes(hash) {
    for (const result of this.#all(hash))
      if (result.status === "running") this.add({ ...result, status: "crashed" });
  }

  #all(hash) {
    return [...(this.#byUnit.get(hash)?.values() ?? [])];
  }

  isComplete(hash) {
    const [first] = this.#all(hash);
    return first !== undefined && this.of(hash).length >= first.of;
  }
}
