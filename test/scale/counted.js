// Classes that count their own work, so that a test can hold a cost without a clock and without
// knowing the layout. A step is a call, a turn of a loop, or eight items of an array in bulk.
// What happens inside a native Map or Set is not counted.

import { parse } from "@babel/parser";
import { isFunction, isLoop, traverseFast } from "@babel/types";
import { evaluate } from "../../dist/render/evaluate.js";
import { programFor } from "../classes.js";

const isList = (item) => Array.isArray(item) || ArrayBuffer.isView(item);
const between = ({ length }, start = 0, end = length) => Math.max(end - start, 0);

const scanned = (list, [item, start]) =>
  between(list, start, list.indexOf(item, start) + 1 || undefined);

/** How many items each bulk method touches. */
const BULK = {
  fill: (list, [, start, end]) => between(list, start, end),
  copyWithin: (list, [, start, end]) => between(list, start, end),
  slice: (list, [start, end]) => between(list, start, end < 0 ? list.length + end : end),
  splice: (list, [start]) => between(list, start),
  set: (_, [source]) => source.length,
  indexOf: scanned,
  includes: scanned,
};

const meter = (globalThis.$meter = {
  steps: 0,
  made(list) {
    meter.steps += list.length / 8;
    return list;
  },
  sized(length) {
    meter.steps += length / 8;
    return length;
  },
  bulk(owner, method, ...args) {
    if (isList(owner)) meter.steps += BULK[method](owner, args) / 8;
    return owner[method](...args);
  },
});

function instrumented(code) {
  const edits = [];
  const wrap = ({ start, end }, before, after) => {
    edits.push({ start, end: start, text: before, rank: edits.length });
    edits.push({ start: end, end, text: after, rank: -edits.length });
  };
  traverseFast(parse(code), (node) => {
    const { type, body, callee } = node;
    if (isLoop(node) || (isFunction(node) && body.type === "BlockStatement")) {
      wrap(body, "{ $meter.steps++; ", " }");
    } else if (isFunction(node)) {
      wrap(body, "($meter.steps++, ", ")");
    } else if (
      (type === "NewExpression" && /Array$/.test(callee.name)) ||
      (type === "ArrayExpression" && node.elements.some((one) => one?.type === "SpreadElement"))
    ) {
      wrap(node, "$meter.made(", ")");
    } else if (type === "AssignmentExpression" && node.left.property?.name === "length") {
      wrap(node.right, "$meter.sized(", ")");
    } else if (type === "CallExpression" && Object.hasOwn(BULK, callee.property?.name)) {
      if (callee.object.type === "Super") return;
      wrap(node, "$meter.bulk(", "");
      const [start, end] = [callee.property.start - 1, callee.end + 1];
      edits.push({ start, end, text: `, "${callee.property.name}", `, rank: 0 });
    }
  });
  let at = 0;
  const parts = edits
    .sort((a, b) => a.start - b.start || a.rank - b.rank)
    .map(({ start, end, text }) => code.slice(at, ((at = end), start)) + text);
  return parts.join("") + code.slice(at);
}

export async function countedClassOf(fields) {
  const { code, support, ...program } = await programFor({ name: "Subject", ...fields });
  // With one seed for its hashes, a class takes the same steps in every run.
  const seeded = code.replace(/(?<=SEED = .*)Math\.random\(\)/, "0.5");
  return evaluate({
    ...program,
    code: instrumented(seeded),
    support: support.map(([stem, text]) => [stem, instrumented(text)]),
  });
}

export function stepsOf(work) {
  const before = meter.steps;
  work();
  return meter.steps - before;
}

export function repeat(times, step) {
  for (let i = 0; i < times; i++) step(i);
}
