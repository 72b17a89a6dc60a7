import { isImmutable, possibleMembers, tableOfMembers } from "./members/index.js";
import type { Member, Unlisted } from "./members/member.js";
import { MEMBER_SYNONYMS } from "./members/synonyms.js";
import { Problem, type Problems } from "./problem.js";
import type { SpecFields } from "./settings.js";
import type { Api } from "./spec.js";
import { leavesOf, spanIn, type Leaf } from "./text/tree.js";
import { capitalize, didYouMean, list, meanings, nearest, quote, withArticle } from "./words.js";

export function readApi(fields: SpecFields): Api {
  if (!fields.has("members")) return fields.get("api") ?? "full";
  const api = fields.entries.get("api");
  if (api === undefined) return "listed";
  throw new Problem(api.key.span, "`api` and `members` both say which members the class has.", {
    hint: "Remove one of them.",
  });
}

/** The names of the class's public members, in the order of its kind's table. */
export function readMembers(spec: Unlisted, fields: SpecFields, problems: Problems): string[] {
  const possible = possibleMembers(spec);
  const tree = fields.get("members") && fields.tree("members");
  if (tree === undefined)
    return namesOf(possible.filter(({ core }) => core || spec.api === "full"));

  const table = tableOfMembers(spec);
  const listed = problems.all(leavesOf(tree), (item) => readMember(item, spec, table, problems));
  if (isImmutable(spec) && !listed.some(({ makes }) => makes)) {
    const makers = namesOf(possible.filter(({ makes }) => makes));
    throw new Problem(tree.span, "The class is immutable, and none of its members makes one.", {
      hint: `Add ${list(makers, "or")}.`,
    });
  }
  return namesOf(table.filter((member) => listed.includes(member)));
}

function readMember(
  item: Leaf,
  spec: Unlisted,
  table: readonly Member[],
  problems: Problems,
): Member {
  const { text, span } = item;
  const member = table.find(({ name }) => name === text);
  if (member !== undefined) {
    if (member.unless === undefined) return member;
    throw new Problem(span, `This ${spec.kind} cannot have ${quote(text)}: ${member.unless}.`);
  }
  if (text === "constructor") {
    const hint = table.some(({ name }) => name === "from") ? "It takes entries with `from`." : "";
    throw new Problem(span, "The constructor is always there.", { hint: hint || "Remove it." });
  }
  const message = capitalize(`${withArticle(spec.kind)} has no member ${quote(text)}.`);
  const word = text.replace(/\(\)$/, "");
  const names = namesOf(table);
  const meant = names.includes(word) ? [word] : meanings(word, names, MEMBER_SYNONYMS);
  if (meant.length > 1)
    throw new Problem(span, message, { hint: `Did you mean ${list(meant, "or")}?` });
  const all = `It can have ${namesOf(possibleMembers(spec)).join(", ")}.`;
  const isListed = problems.found.some(({ advice }) => advice.hint === all);
  const name = meant[0] ?? nearest(word, names);
  throw new Problem(span, message, didYouMean(name, spanIn(item), isListed ? undefined : all));
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name);
}
