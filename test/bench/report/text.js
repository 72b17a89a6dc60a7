// What the benchmark prints.
import { align, median } from "../../../dist/bench/engine/figures.js";
import { contenderNotes, figure, goalAndVerdict, growthNotes, slowOperations } from "./format.js";

export const indented = (table, isText) => `  ${align(table, isText).join("\n  ")}`;

export function rowText(result) {
  const heading = `${result.id}: ${result.title}`;
  if (result.error) return `${heading}\n  FAILED ${result.error}\n`;

  const { operations, contenders, floor, memory } = result;
  const names = Object.keys(operations);
  function time({ times }, name) {
    if (times[name] === undefined) return "–";
    const leftEarly = times[name].length < contenders[0].times[name].length;
    return (leftEarly ? "~" : "") + figure(median(times[name]));
  }
  const ratio = (name) => (result.slow.includes(name) ? "!" : "") + figure(operations[name].ratio);
  const table = [
    ["ns", ...names.map((name) => (result.scored.includes(name) ? name : `(${name})`)), "B/pair"],
    ...contenders.map((each) => [
      each.name,
      ...names.map((name) => time(each, name)),
      figure(each.bytes),
    ]),
    ["ratio", ...names.map(ratio), figure(memory.ratio)],
  ];
  const summary = [
    `speed ${figure(result.speed)}, memory ${figure(memory.ratio)}`,
    result.first.length > 0 && `first ${goalAndVerdict(result, result.first)}`,
    result.target.length > 0 && `target ${goalAndVerdict(result, result.target)}`,
    contenderNotes(result),
    `floor ${figure(floor.ns)} ns, ${figure(floor.bytes)} B/pair`,
    `${result.seconds.toFixed(0)} s`,
  ];
  const lines = [
    heading,
    indented(table, (i) => i === 0),
    `  ${summary.filter(Boolean).join("; ")}`,
  ];
  return `${lines.join("\n")}\n`;
}

export function summaryText(results) {
  const line = (result) =>
    result.error
      ? [result.id, "FAILED"]
      : [
          result.id,
          figure(result.speed),
          figure(result.memory.ratio),
          goalAndVerdict(result, result.first),
          goalAndVerdict(result, result.target),
          slowOperations(result),
        ];
  const table = [["row", "speed", "memory", "first", "target", "too slow"], ...results.map(line)];
  return [
    indented(table, (i) => i === 0 || i > 2),
    ...growthNotes(results),
    "",
    "Ratios are times better than the best peer. (name): outside the score.",
    "!: below 0.8, or a third for a cliff. ~: far behind the best peer, so it ran fewer rounds.",
  ].join("\n");
}
