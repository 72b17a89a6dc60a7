import { cut, join } from "./pieces.js";

type Pass = (text: string) => Promise<string>;

/** One pass of Prettier does not always give text that the next leaves alone. Two nearly always do. */
const maxPasses = 5;

/** Formats text until it no longer changes. */
export async function settle(text: string, pass: Pass): Promise<string> {
  for (let n = 0; n < maxPasses; n++) {
    const formatted = await pass(text);
    if (formatted === text) break;
    text = formatted;
  }
  return text;
}

/** One pass over many pieces. A call of Prettier has a price, so they share one. */
async function passOver(codes: readonly string[], pass: Pass): Promise<string[]> {
  let separator = "//cut";
  while (codes.some((code) => code.includes(separator))) separator += "_";
  separator = `\n\n${separator}\n\n`;
  const formatted = (await pass(codes.join(separator))).trimEnd().split(separator);
  if (formatted.length !== codes.length) throw new Error("Prettier moved a separator of pieces.");
  return formatted;
}

/** The result of one pass over a piece, by style and piece. Classes have most pieces in common. */
const memos = new Map<string, Map<string, string>>();
const maxRemembered = 50_000;

function memoFor(style: string): Map<string, string> {
  const remembered = [...memos.values()].reduce((sum, memo) => sum + memo.size, 0);
  if (remembered > maxRemembered) memos.clear();
  const memo = memos.get(style) ?? new Map<string, string>();
  memos.set(style, memo);
  return memo;
}

/**
 * Gives what `settle` does for a module, but hands Prettier only the pieces that it has not yet
 * seen in this `style`, which must stand for all that decides what `pass` does.
 */
export async function settleInPieces(text: string, style: string, pass: Pass): Promise<string> {
  const memo = memoFor(style);
  let pieces = cut(text);
  for (let n = 0; n < maxPasses; n++) {
    const unseen = pieces.map(({ code }) => code).filter((code) => !memo.has(code));
    const formatted = unseen.length > 0 ? await passOver(unseen, pass) : [];
    for (const [i, code] of unseen.entries()) memo.set(code, formatted[i] ?? code);
    pieces = pieces.map((piece) => ({ ...piece, code: memo.get(piece.code) ?? piece.code }));
  }
  return join(pieces);
}
