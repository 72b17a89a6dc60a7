// The figures of docs/performance.md.
import { groupOf } from "../rows/index.js";
import {
  contenderNotes,
  describeMachine,
  figure,
  markdownTable,
  slowOperations,
  times,
} from "./format.js";
import { programsMarkdown } from "./programs.js";

const START = "<!-- figures:start -->";
const END = "<!-- figures:end -->";

const HEADINGS = {
  programs: "Whole programs",
  maps: "Maps and caches",
  tables: "Multisets, bimaps and tables",
  ranges: "Ranges",
  bloom: "Bloom filters",
  storage: "Stored data",
  live: "Live iteration, against fail-fast",
  targets: "Single operations",
  cliffs: "Awkward input, against random keys",
  scaling: "Scaling",
  twenty: "Twenty classes in one process",
  huge: "Past the limit of a Map",
  commands: "Commands and output size",
};

const COLUMNS = {
  row: (result) => result.title,
  speed: (result) => times(result.speed),
  memory: (result) => times(result.memory.ratio),
  // A row with no peer has no ratio, and shows what it takes.
  "ns a put": ({ speed, operations }) => (speed === undefined ? figure(operations.build.ours) : ""),
  "bytes a pair": ({ speed, memory }) => (speed === undefined ? figure(memory.ours) : ""),
  losses: slowOperations,
  notes: contenderNotes,
};

function table(results) {
  const columns = Object.entries(COLUMNS).filter(([, cell]) => results.some((each) => cell(each)));
  return markdownTable([
    columns.map(([name]) => name),
    ...results.map((result) => columns.map(([, cell]) => cell(result))),
  ]);
}

const CHARTS = {
  programs: "![The speed of each program, as times faster than its best peer](programs.svg)",
  targets: "![Speed and memory of each row, as times better than the best peer](performance.svg)",
};

const opening = (group) =>
  [`### ${HEADINGS[group] ?? group}`, `\`npm run bench ${group}\``].concat(CHARTS[group] ?? []);

const kB = (bytes) => (bytes / 1000).toFixed(1);

const commandTables = (commands) => [
  markdownTable([
    ["command", "seconds"],
    ...commands.times.map(({ title, seconds }) => [title, figure(seconds)]),
  ]),
  markdownTable([
    ["{ x, y } → uint32", "files", "lines", "minified, kB", "gzipped, kB"],
    ...commands.sizes.map(({ title, files, lines, minified, gzipped }) => [
      title,
      files,
      lines,
      kB(minified),
      kB(gzipped),
    ]),
  ]),
];

export function figuresMarkdown({ machine, programs, elsewhere, results, commands }) {
  const sections = [...new Set(results.map(({ id }) => groupOf(id)))].flatMap((group) => {
    const members = results.filter(({ id }) => groupOf(id) === group);
    return [...opening(group), table(members)];
  });
  sections.unshift(...opening("programs"), programsMarkdown(programs, elsewhere));
  if (commands) sections.push(...opening("commands"), ...commandTables(commands));
  return [`Measured on ${describeMachine(machine)}.`, ...sections].join("\n\n");
}

export function withFigures(page, figures) {
  const start = page.indexOf(START);
  const end = page.indexOf(END);
  if (start < 0 || end < start) throw new Error(`The page needs ${START}, then ${END}.`);
  return `${page.slice(0, start)}${START}\n\n${figures}\n\n${page.slice(end)}`;
}
