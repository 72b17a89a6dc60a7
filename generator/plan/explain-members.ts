import { membersOf, NEEDS, type Member } from "../spec/members/index.js";
import type { Spec } from "../spec/spec.js";
import type { Section } from "./report.js";

/** What each member costs, and which of them bring in each part of the class. */
export function explainMembers(spec: Spec, inLayout: Record<string, string> = {}): Section[] {
  const members = membersOf(spec).map((one) => ({ ...one, cost: inLayout[one.name] ?? one.cost }));
  const names = (test: (member: Member) => boolean): string =>
    members.flatMap((member) => (test(member) ? member.name : [])).join(", ");
  const costs = [...new Set(members.map(({ cost }) => cost))].map(
    (cost) => `${cost}: ${names((member) => member.cost === cost)}`,
  );
  const parts = [
    ["support code", names(({ core }) => !core)],
    ...Object.entries(NEEDS).map(([need, part]) => [
      part,
      names(({ needs }) => needs.some((own) => own === need)),
    ]),
  ].flatMap(([part, users]) => (users ? `${part}: ${users}` : []));
  return [
    { title: "Cost, on average", rows: costs.flatMap(wrap) },
    ...(parts.length > 0
      ? [{ title: "What the members bring in", rows: parts.flatMap(wrap) }]
      : []),
  ];
}

/** Lines that fit a terminal, of which all but the first are indented. */
function wrap(text: string): string[] {
  const lines = text.match(/\S.{0,93}(?= |$)/g) ?? [];
  return lines.map((line, index) => (index === 0 ? line : `  ${line}`));
}
