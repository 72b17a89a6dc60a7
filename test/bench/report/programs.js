// The results of the whole programs, as text and as Markdown.
import { geometricMean } from "../harness/score.js";
import { VERSIONS } from "../programs/index.js";
import { figure, markdownTable, times } from "./format.js";
import { indented } from "./text.js";

const nameOf = ({ id }) => id.slice("programs/".length);
const meanOf = (results, version) => geometricMean(results.map((result) => result[version]));

export function programText(result) {
  const heading = `${result.id}: ${result.title}`;
  if (result.error) return `${heading}\n  FAILED ${result.error}\n`;
  const table = result.versions.map(({ name, ms }) => [
    name,
    `${figure(ms)} ms`,
    times(result[name]),
  ]);
  return `${heading}\n${indented(table, (i) => i === 0)}\n`;
}

export function programsSummary(results) {
  const verdicts = (result) =>
    VERSIONS.map(
      (version, i) =>
        `${result.targets[i]} ${result[version] >= result.targets[i] ? "met" : "missed"}`,
    );
  const line = (result) =>
    result.error
      ? [nameOf(result), "FAILED"]
      : [
          nameOf(result),
          times(result.plain),
          times(result.tuned),
          verdicts(result).join(" / "),
          result.best.name,
        ];
  const table = [
    ["program", ...VERSIONS, "targets", "best peer"],
    ...results.map(line),
    ["geometric mean", ...VERSIONS.map((version) => times(meanOf(results, version)))],
  ];
  return `${indented(table, (i) => i === 0 || i > 2)}\n`;
}

/** `others` are the same programs on other engines, each of which gets one column. */
export function programsMarkdown(results, others) {
  const both = (ratioOf) => VERSIONS.map((version) => times(ratioOf(version)));
  const elsewhere = ({ id }) =>
    others.map(({ programs }) => {
      const result = programs.find((each) => each.id === id);
      return result ? both((version) => result[version]).join(" / ") : "";
    });
  return markdownTable([
    [
      "program",
      ...VERSIONS,
      "best peer",
      "its time, ms",
      ...others.map(({ engine }) => `on ${engine}`),
    ],
    ...results.map((result) => [
      `\`${nameOf(result)}\`: ${result.title}`,
      ...both((version) => result[version]),
      result.best.name.replace(/, (.*)/, ", `$1`"),
      figure(result.best.ms),
      ...elsewhere(result),
    ]),
    [
      "geometric mean",
      ...both((version) => meanOf(results, version)),
      "",
      "",
      ...others.map(({ programs }) => both((version) => meanOf(programs, version)).join(" / ")),
    ],
  ]);
}
