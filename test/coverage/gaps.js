// Turns c8's counts into the code that never ran, and names the function that it is in.

import fs from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import { traverse } from "@babel/types";

/** The name of a top-level declaration or of a class's member. */
function nameOf(node) {
  const id = node.type === "VariableDeclaration" ? node.declarations[0].id : (node.key ?? node.id);
  return id.name ?? `[${id.property?.name ?? id.type}]`;
}

const OUTER = ["Program", "ExportNamedDeclaration"];

/** Each function, constant and member of a file, with the lines that it spans. */
function placesIn(program) {
  const places = [];
  traverse(program, (node, ancestors) => {
    const parent = ancestors.at(-1)?.node;
    if (parent?.type === "ClassBody") {
      const owner = ancestors.at(-2).node.id?.name;
      places.push({ owner, name: nameOf(node), ...node.loc });
    } else if (OUTER.includes(parent?.type) && /^(Function|Variable)Declaration$/.test(node.type)) {
      places.push({ name: nameOf(node), ...node.loc });
    }
  });
  return places;
}

const CODE =
  /^(?!TS|Block).*(Statement|Expression)$|^(VariableDeclaration|ObjectProperty|ObjectMethod)$/;

/** Where the first statement or expression of each line starts. Comments, types and brackets do not count. */
function startsOfCode(program) {
  const starts = new Map();
  traverse(program, ({ type, loc: { start } }) => {
    if (CODE.test(type) && !starts.has(start.line)) starts.set(start.line, start);
  });
  return [...starts.values()];
}

function idleLines({ statementMap, s }) {
  return new Set(
    Object.keys(s).flatMap((id) => (s[id] === 0 ? [statementMap[id].start.line] : [])),
  );
}

/** The blocks and functions that never ran. c8's own count of lines misses the last line of many. */
function idleSpans({ branchMap, b, fnMap, f }) {
  return [
    ...Object.keys(b).flatMap((id) => (b[id][0] === 0 ? [branchMap[id].loc] : [])),
    ...Object.keys(f).flatMap((id) => (f[id] === 0 ? [fnMap[id].loc] : [])),
  ];
}

const order = (a, b) => a.line - b.line || a.column - b.column;

/**
 * How many lines of code a file has, those that never ran, and those that ran in part. The `rest` of
 * such a line starts where it stopped.
 */
export function gapsIn(counts, folder) {
  const source = fs.readFileSync(counts.path, "utf8");
  const texts = source.split("\n");
  const { program } = parse(source, { sourceType: "module", plugins: ["typescript"] });
  const [places, code] = [placesIn(program), startsOfCode(program)];
  const [lines, idle] = [idleLines(counts), idleSpans(counts)];
  const isIdle = (at) =>
    lines.has(at.line) ||
    idle.some(({ start, end }) => order(start, at) <= 0 && order(at, end) < 0);
  const missed = code.filter(isIdle).map(({ line }) => line);
  const gapAt = ({ line, column }) => {
    const place = places.find(({ start, end }) => start.line <= line && line <= end.line);
    const file = path.relative(folder, counts.path).replaceAll(path.sep, "/");
    const text = texts[line - 1];
    return {
      file,
      line,
      owner: place?.owner,
      name: place?.name ?? "(top level)",
      text: text.trim(),
      rest: column === undefined ? undefined : text.slice(column).trim(),
    };
  };
  const partial = idle.map(({ start }) => start).filter(({ line }) => !missed.includes(line));
  return {
    lines: code.length,
    whole: missed.map((line) => gapAt({ line })),
    partial: partial.map(gapAt).filter(({ rest }) => rest.length > 1),
  };
}
