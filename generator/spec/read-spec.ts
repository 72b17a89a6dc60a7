import { posix } from "node:path";
import { Fields, isEmpty } from "./fields.js";
import { KINDS, takes, whyNot, type Kind, type TypeField } from "./kinds.js";
import {
  checkClassName,
  checkFileStem,
  checkStem,
  kebabCase,
  pascalCase,
  stemOf,
} from "./names.js";
import { Problem, WHOLE_FILE, type Problems, type Span } from "./problem.js";
import { readApi, readMembers } from "./read-members.js";
import { readMultimap } from "./read-multimap.js";
import { readSibling } from "./read-sibling.js";
import { specFields } from "./schema.js";
import { Settings, type SpecFields } from "./settings.js";
import type { Spec, SpecBase } from "./spec.js";
import { spanIn, type Tree } from "./text/tree.js";
import type { TypeNode } from "./type-node.js";
import { readType, type TypeContext } from "./types/read-type.js";
import { readUserTypes } from "./user/read-user-types.js";
import type { UserContext } from "./user/session.js";
import { capitalize, quote, withArticle } from "./words.js";

export interface SpecContext extends UserContext {
  readonly text: string;
  /** The spec's path below the specs folder. A spec given as an object has none. */
  readonly source: string | undefined;
  /** The file holds other specs too, so the output is named after the class. */
  readonly sharesFile?: boolean;
  /** Called with a valid class name, even if the rest of the spec is not valid. */
  readonly onName?: (name: string, span: Span, stem: string) => void;
}

/** The spec that a parsed file holds. It is valid only if `context.problems` stays empty. */
export async function readSpec(
  tree: Tree | undefined,
  context: SpecContext,
): Promise<Spec | undefined> {
  const { problems, vocabulary, text } = context;
  const hint = "The shortest spec is two lines: `key: string` and `value: int32`.";
  if (tree === undefined) throw new Problem(WHOLE_FILE, "The spec is empty.", { hint });
  if (tree.kind !== "mapping") {
    const isCramped = tree.kind === "leaf" && /^\w+:\S/.test(tree.text);
    throw new Problem(tree.span, "A spec is a mapping of fields.", {
      hint: isCramped ? "YAML needs a space after each colon." : hint,
    });
  }
  const fields = new Fields(tree, specFields, problems);
  const userTypes = await readUserTypes(fields.tree("types"), context);
  const naming = problems.attempt(() => readNaming(fields, tree.span, userTypes, context));
  const api = problems.attempt(() => readApi(fields));
  const doc = problems.attempt(() => readDoc(fields));
  problems.attempt(() => fields.get("$schema"));

  const kind = fields.get("kind") ?? "multimap";
  refuseMisfits(kind, fields, problems);
  const scope = { vocabulary, userTypes, folder: context.folder, session: context.session };
  const types = await readTypes(kind, fields, { source: text, scope, problems });
  const settings = new Settings(kind, fields, types, problems);
  const body =
    kind === "multimap" ? readMultimap(settings, vocabulary) : readSibling(kind, settings);
  if (naming === undefined || api === undefined) return undefined;
  const spec = { ...naming, ...(doc !== undefined && { doc }), api, ...body };
  return { ...spec, members: readMembers(spec, fields, problems) };
}

function readNaming(
  fields: SpecFields,
  { start }: Span,
  userTypes: ReadonlyMap<string, unknown>,
  { source, sharesFile = false, problems, onName }: SpecContext,
): Pick<SpecBase, "name" | "source" | "stem"> {
  const written = fields.get("name")?.normalize();
  const tree = fields.tree("name");
  const span = tree?.kind === "leaf" ? spanIn(tree) : undefined;
  const ownStem = source === undefined || sharesFile ? undefined : stemOf(source);
  if (ownStem !== undefined) problems.attempt(() => checkFileStem(ownStem, undefined));
  if (sharesFile && written === undefined) {
    throw new Problem({ start, end: start + 1 }, "A spec that shares its file needs a `name`.");
  }
  const name = written ?? (ownStem && pascalCase(posix.basename(ownStem)));
  if (name === undefined)
    throw new Problem(WHOLE_FILE, "A spec given as an object needs a `name`.");
  checkClassName(name, span);
  if (userTypes.has(name)) {
    const message = `The class cannot be named ${quote(name)}: that is one of its own \`types\`.`;
    throw new Problem(span ?? WHOLE_FILE, message, { hint: "Give the spec another `name`." });
  }
  const stem = ownStem ?? posix.join(posix.dirname(source ?? ""), kebabCase(name));
  onName?.(name, span ?? WHOLE_FILE, stem);
  if (source === undefined) checkStem(stem, span);
  if (sharesFile) checkFileStem(stem, span);
  return { name, source: source ?? `${stem}.yaml`, stem };
}

/** Takes `doc: 1.10` as written, and an empty `doc` as none. */
function readDoc(fields: SpecFields): string | undefined {
  const tree = fields.tree("doc");
  if (tree === undefined || isEmpty(tree)) return undefined;
  if (tree.kind !== "leaf") fields.get("doc");
  return (tree.kind === "leaf" && tree.text.replace(/\r\n?/g, "\n").trim()) || undefined;
}

function refuseMisfits(kind: Kind, fields: SpecFields, problems: Problems): void {
  for (const [name, { key }] of fields.entries) {
    if (takes(kind, name)) continue;
    problems.add(
      key.span,
      `${capitalize(withArticle(kind))} has no ${quote(name)}: ${whyNot(kind, name)}.`,
      {
        hint: fields.has("kind") ? undefined : "For another kind of collection, set `kind`.",
      },
    );
  }
}

async function readTypes(
  kind: Kind,
  fields: SpecFields,
  context: TypeContext,
): Promise<Map<TypeField, TypeNode>> {
  const types = new Map<TypeField, TypeNode>();
  for (const role of KINDS[kind].types) {
    const entry = fields.entries.get(role);
    try {
      if (entry !== undefined) types.set(role, await readType(entry, context));
      else if (!fields.misspelled.has(role)) {
        const hint = `Add a line such as \`${role}: ${kind === "class-map" ? "V" : "string"}\`.`;
        context.problems.add(
          WHOLE_FILE,
          `${capitalize(withArticle(kind))} needs the field ${quote(role)}.`,
          { hint },
        );
      }
    } catch (error) {
      context.problems.recover(error);
    }
  }
  return types;
}
