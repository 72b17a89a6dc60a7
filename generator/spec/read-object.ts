import { resolve } from "node:path";
import { diagnose } from "./diagnostic.js";
import { Problems } from "./problem.js";
import { readSpec } from "./read-spec.js";
import { SpecError } from "./spec-error.js";
import type { Spec } from "./spec.js";
import { parseJson } from "./text/json.js";
import { objectToJson } from "./text/object.js";
import { Session } from "./user/session.js";
import type { Vocabulary } from "./vocabulary.js";

/** Reads a spec given as an object, with paths relative to `cwd`. Throws a `SpecError`. */
export async function readSpecObject(
  input: unknown,
  { cwd, vocabulary }: { readonly cwd: string; readonly vocabulary: Vocabulary },
): Promise<Spec> {
  const problems = new Problems();
  const session = new Session();
  let text = "";
  try {
    text = objectToJson(input);
    const context = {
      text,
      source: undefined,
      folder: resolve(cwd),
      vocabulary,
      problems,
      session,
    };
    const spec = await readSpec(parseJson(text, problems), context);
    if (spec !== undefined && problems.found.length === 0) return spec;
  } catch (error) {
    problems.recover(error);
  }
  throw new SpecError(diagnose("<spec>", text, problems), [...session.dependencies].sort());
}
