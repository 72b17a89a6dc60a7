// As `compile`, for specs with no types of a user. Each spec is rendered once in a worker.
import { evaluate } from "../dist/render/evaluate.js";
import { programOf } from "../dist/render/program.js";
import { readSpec } from "./contract/workshop.js";

const programs = new Map();

export async function programFor(input) {
  const key = JSON.stringify(input);
  if (!programs.has(key)) programs.set(key, programOf(await readSpec(input)));
  return programs.get(key);
}

/** A new class at each call, with a hash seed of its own. */
export async function classFor(input) {
  return evaluate(await programFor(input));
}
