// Each member, once: how to choose its arguments, and what the model says of it.

import { range } from "../script/choices.js";
import { drain } from "../script/expectation.js";
import type { Item } from "../script/item.js";
import type { Context, Subject } from "./context.js";
import {
  changes,
  coalesced,
  complementOf,
  MEMBER,
  pieceAround,
  piecesOf,
  windowOf,
  type Line,
  type Span,
  write,
} from "./model.js";
import { invoke, listOf, literal, sample, type Given, type Named } from "../siblings/trial.js";

type Call = (context: Context, line: Line) => [args: Given[], model: () => unknown];

export type Operations = Readonly<Record<string, Call>>;

function withSpan(model: (line: Line, span: Span) => unknown): Call {
  return (context, line) => {
    const span = context.span();
    return [[context.given(span)], () => model(line, span)];
  };
}

function atPoint(
  model: (context: Context, piece: ReturnType<typeof pieceAround>) => unknown,
): Call {
  return (context, line) => {
    const [key, span] = context.point();
    return [[key], () => model(context, pieceAround(line, span))];
  };
}

function withSpans(model: (line: Line, spans: Span[]) => unknown): Call {
  return (context, line) => {
    const spans = [context.span(), context.span()];
    return [[listOf(spans.map((span) => context.given(span)))], () => model(line, spans)];
  };
}

export function putModel(line: Line, span: Span, value: Item, coalesces: boolean): void {
  const step = line.prepare(span, { value });
  if (!coalesces) return step();
  const joined = coalesced(line, span, value);
  const joinsTwo = joined[0] < span[0] && span[1] < joined[1];
  if (span[0] < span[1] || joinsTwo) write(line, joined, { value });
}

function putting(form: "put" | "putCoalescing" | "putAll"): Call {
  return (context, line) => {
    const [span, value] = [context.span(), context.value()];
    const args = [context.given(span), sample(value)];
    const model = (): void => putModel(line, span, value, form === "putCoalescing");
    return [form === "putAll" ? [listOf([listOf(args)])] : args, model];
  };
}

const COMMON_READS: Operations = {
  isEmpty: (_, line) => [[], () => piecesOf(line).length === 0],
  span: (context, line) => [
    [],
    () => {
      const cuts = piecesOf(line).flatMap(([span]) => span);
      return cuts.length === 0
        ? undefined
        : context.expected([Math.min(...cuts), Math.max(...cuts)]);
    },
  ],
};

const SET_READS: Operations = {
  contains: atPoint((_, piece) => piece !== undefined),
  rangeContaining: atPoint((context, piece) => piece && context.item(piece)),
  encloses: withSpan((line, span) => pieceAround(line, span) !== undefined),
  enclosesAll: withSpans((line, spans) => spans.every((span) => pieceAround(line, span))),
  intersects: withSpan((line, span) =>
    line
      .cells()
      .slice(...span)
      .some(Boolean),
  ),
};

const MAP_READS: Operations = {
  get: atPoint((_, piece) => piece?.[1].value),
  getEntry: atPoint((context, piece) => piece && context.item(piece)),
};

const spansOf = (line: Line): Span[] => piecesOf(line).map(([span]) => span);

/** These may empty a collection, so long sequences leave them out. */
export const SWEEPS: Operations = {
  removeIf(_, line) {
    const isClosed = (range: { lowerType: string }): boolean => range.lowerType === "closed";
    const model = (): boolean =>
      changes(
        line,
        spansOf(line).filter(([from]) => from % 2 === 1),
        undefined,
      );
    return [[literal(isClosed, '(range) => range.lowerType === "closed"')], model];
  },
  clear: (_, line) => [[], () => void changes(line, spansOf(line), undefined)],
};

export function readsOf(isMap: boolean): Operations {
  return { ...COMMON_READS, ...(isMap ? MAP_READS : SET_READS) };
}

export function writesOf(isMap: boolean): Operations {
  const remove = withSpan((line, span) => changes(line, [span], undefined));
  if (isMap)
    return {
      put: putting("put"),
      putCoalescing: putting("putCoalescing"),
      putAll: putting("putAll"),
      remove,
    };
  return {
    add: withSpan((line, span) => changes(line, [span], MEMBER)),
    addAll: withSpans((line, spans) => changes(line, spans, MEMBER)),
    remove,
    removeAll: withSpans((line, spans) => changes(line, spans, undefined)),
  };
}

export function perform(
  context: Context,
  subject: Subject,
  operations: Operations,
  method: string,
): void {
  const [args, model] = operations[method]!(context, subject.line);
  context.trial.call(subject, method, args, model);
}

/** A random view of a subject. */
export function viewOf(context: Context, parent: Subject, name: string): Subject {
  const isMap = context.setup.values !== undefined;
  const derive = (method: string, args: Given[]): Named =>
    context.trial.define(name, `${parent.name}.${method}`, args, (...values) =>
      invoke(parent.real, method, ...values),
    );
  if (!isMap && context.choose([true, false]))
    return { ...derive("complement", []), line: complementOf(parent.line) };
  const window = context.span();
  return {
    ...derive(isMap ? "subRangeMap" : "subRangeSet", [context.given(window)]),
    line: windowOf(parent.line, window),
  };
}

/** Tries `asRanges()` or `asMapOfRanges()` with one of its ranges, or with a random one. */
export function tryRangeView(context: Context, { name, real, line }: Subject): void {
  const { trial, setup } = context;
  const method = setup.values ? "asMapOfRanges" : "asRanges";
  const view = { name: `${name}.${method}()`, real: invoke(real, method) };
  const pieces = piecesOf(line);
  const span = context.choose([context.span(), ...spansOf(line).slice(0, 2)]);
  const found = pieces.find(([[from, to]]) => from === span[0] && to === span[1]);
  const args = [context.given(span)];
  trial.check(
    `[...${view.name}]`,
    () => drain(view.real),
    () => pieces.map((piece) => context.item(piece)),
  );
  trial.call(view, "has", args, () => found !== undefined);
  trial.check(
    `${view.name}.size`,
    () => Reflect.get(view.real as object, "size"),
    () => pieces.length,
  );
  for (const other of context.misfits()) trial.call(view, "has", [other], () => false);
  if (setup.values) trial.call(view, "get", args, () => found?.[1].value);
  if (setup.spec.mutability === "immutable") return;
  trial.call(view, "delete", args, () => found !== undefined && changes(line, [span], undefined));
  if (context.choose(range(8)) === 0) trial.call(view, "clear", ...SWEEPS["clear"]!(context, line));
}
