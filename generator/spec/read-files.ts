import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { companionsOf } from "./companions.js";
import { diagnose, type Diagnostic } from "./diagnostic.js";
import { SPEC_EXTENSION } from "./find-files.js";
import { stemOf } from "./names.js";
import { AlreadyReported, Problem, Problems, WHOLE_FILE, type Span } from "./problem.js";
import { readSpec } from "./read-spec.js";
import { SpecError } from "./spec-error.js";
import type { Spec } from "./spec.js";
import { parseSpecs } from "./text/parse.js";
import { readText } from "./text/read-text.js";
import { Session } from "./user/session.js";
import type { Vocabulary } from "./vocabulary.js";
import { quote } from "./words.js";

export interface ReadSpecs {
  readonly specs: Spec[];
  /** The user's source files and tsconfigs that the specs depend on. */
  readonly dependencies: string[];
}

/** Reads spec files in the order given. Throws one `SpecError` with the errors of them all. */
export async function readSpecFiles(
  files: readonly string[],
  { specsDir, vocabulary }: { readonly specsDir: string; readonly vocabulary: Vocabulary },
): Promise<ReadSpecs> {
  const specs: Spec[] = [];
  const diagnostics: Diagnostic[] = [];
  const session = new Session();
  const claimFile = claims("file");
  const claimClass = claims("class");
  for (const file of new Set(files.map((path) => resolve(path)))) {
    const problems = new Problems();
    const source = sourceOf(file, specsDir);
    let text = "";
    try {
      if (!SPEC_EXTENSION.test(file)) {
        throw new Problem(WHOLE_FILE, "A spec's file name ends in `.yaml`, `.yml` or `.json`.");
      }
      text = await readText(file, problems);
      if (problems.found.length > 0) throw new AlreadyReported();
      const trees = parseSpecs(file, text, problems);
      const sharesFile = trees.length > 1;
      const hasOwnFile = sharesFile || claimFile(stemOf(source), source, WHOLE_FILE, problems);
      const onName = (name: string, span: Span, stem?: string): void => {
        if (!hasOwnFile || !claimClass(name, source, span, problems)) return;
        if (sharesFile && stem !== undefined) claimFile(stem, source, span, problems);
      };
      const folder = dirname(file);
      const context = { text, source, sharesFile, folder, vocabulary, problems, session, onName };
      for (const tree of sharesFile ? trees : [trees[0]]) {
        const spec = await readSpec(tree, context).catch((error) => problems.recover(error));
        if (spec === undefined) continue;
        specs.push(spec);
        for (const name of companionsOf(spec)) onName(name, WHOLE_FILE);
      }
    } catch (error) {
      problems.recover(error);
    }
    diagnostics.push(...diagnose(file, text, problems));
  }
  const dependencies = [...session.dependencies].sort();
  if (diagnostics.length > 0) throw new SpecError(diagnostics, dependencies);
  return { specs, dependencies };
}

/** The same on every system: macOS may hand back accents as separate characters. */
function sourceOf(file: string, specsDir: string): string {
  const path = relative(specsDir, file);
  return (isAbsolute(path) ? `../${path}` : path).replaceAll(sep, "/").normalize();
}

/** Gives each name, ignoring case, to the first spec that asks for it. */
function claims(noun: "file" | "class") {
  const owners = new Map<string, string>();
  return (name: string, source: string, span: Span, problems: Problems): boolean => {
    const owner = owners.get(name.toLowerCase());
    if (owner === undefined) {
      owners.set(name.toLowerCase(), source);
      return true;
    }
    problems.add(span, `${quote(owner)} already gives the ${noun} name ${quote(name)}.`, {
      hint: `Case does not tell names apart. Rename one spec${noun === "class" ? ", or give it another `name`" : ""}.`,
    });
    return false;
  };
}
