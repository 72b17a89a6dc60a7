import { isEmpty } from "../fields.js";
import { Problem } from "../problem.js";
import type { Entry, Leaf, Mapping, Sequence } from "../text/tree.js";
import { quotingAdvice } from "../text/yaml-errors.js";
import { quote } from "../words.js";
import { scalarCalled, spellingsOf, type Scope } from "./scope.js";

/** Refuses TypeScript that YAML reads without complaint, but as another type. */
export function refuseLookalikes(tree: Mapping | Sequence, source: string, scope: Scope): void {
  const isFlow = /[[{]/.test(source.charAt(tree.span.start));
  if (tree.kind === "mapping") {
    refuseMissingSpaces(tree, source, isFlow);
    refuseCodeInNames(tree, source);
  }
  if (isFlow) refuseLostQuotes(tree, scope);
}

/** YAML reads `{x:int32}` as a field with that whole name and no value. */
function refuseMissingSpaces({ entries, span }: Mapping, source: string, isFlow: boolean): void {
  const isCramped = ({ key, value }: Entry): boolean =>
    !key.quoted && key.text.includes(":") && (isFlow || isEmpty(value));
  const cramped = entries.find(isCramped);
  if (cramped === undefined) return;
  const written = source.slice(span.start, span.end);
  const spaced = { fix: { ...span, text: written.replace(/:(?=\S)/g, ": ") } };
  const advice = /[;"']/.test(written) ? quotingAdvice(source, span.start) : spaced;
  throw new Problem(cramped.key.span, "YAML needs a space after the colon.", advice);
}

/** To YAML a comment or a method's parentheses are part of the name. */
function refuseCodeInNames({ entries, span }: Mapping, source: string): void {
  const isCode = ({ key }: Entry): boolean =>
    !key.quoted && /\/\*|\w\(|^readonly\s+["']/.test(key.text);
  const { key } = entries.find(isCode) ?? {};
  if (key === undefined) return;
  throw new Problem(key.span, `YAML takes all of ${quote(key.text)} for the field's name.`, {
    hint: "Quote the whole type if it is TypeScript, or the name if that is what you mean.",
    ...quotingAdvice(source, span.start),
  });
}

/** In `{ kind: "date", at: int32 }` TypeScript sees a literal, and YAML the type `Date`. */
function refuseLostQuotes(tree: Mapping | Sequence, scope: Scope): void {
  const values = tree.kind === "mapping" ? tree.entries.map(({ value }) => value) : tree.items;
  const leaves = values.filter((value) => value.kind === "leaf");
  const hasBareType = leaves.some(({ quoted, value }) => !quoted && typeof value === "string");
  const hasBareName = tree.kind === "mapping" && tree.entries.some(({ key }) => !key.quoted);

  function isDoubtful({ quoted, text }: Leaf): boolean {
    if (!quoted || !/^[\w.-]+$/.test(text)) return false;
    const scalar = scalarCalled(text, scope.vocabulary);
    const isExact =
      scope.userTypes.has(text) || (scalar ? spellingsOf(scalar) : ["K", "V"]).includes(text);
    return hasBareType || (hasBareName && !isExact);
  }

  const doubtful = leaves.find(isDoubtful);
  if (doubtful === undefined) return;
  const { text, span } = doubtful;
  throw new Problem(
    span,
    `YAML drops these quotes, so ${quote(text)} would not be a string literal.`,
    {
      hint: "For a literal, quote it twice. For a type, leave the quotes out.",
      fix: { ...span, text: `'"${text}"'` },
    },
  );
}
