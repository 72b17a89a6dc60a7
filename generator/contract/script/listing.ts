// A script is written for a class with every member. On a class with fewer, a step that needs
// another is left out, on both sides.

/** What the class under test lacks. */
export interface Listing {
  readonly unlisted: ReadonlySet<string>;
  /** Whether an object is the class, an instance of it, or the model of either. */
  covers(target: unknown): boolean;
  /** A member that the running case has yet to use on the class itself. */
  awaited: string | undefined;
  isReal(target: unknown): boolean;
}

export const UNLISTED: unique symbol = Symbol("unlisted");

let current: Listing | undefined;

/** Runs a script. Scripts are synchronous, so no other one sees its listing. */
export function under<T>(listing: Listing, run: () => T): T {
  // Scripts provoke thousands of errors, and most of the cost of one is its stack trace.
  const { stackTraceLimit } = Error;
  [current, Error.stackTraceLimit] = [listing, 0];
  try {
    return run();
  } finally {
    [current, Error.stackTraceLimit] = [undefined, stackTraceLimit];
  }
}

/** Leaves out the step that is running. */
export function unlisted(): never {
  throw UNLISTED;
}

export function requireListed(target: unknown, key: PropertyKey): void {
  if (current === undefined) return;
  const name = key === Symbol.iterator ? "iterator" : (key as string);
  if (current.unlisted.has(name) && current.covers(target)) unlisted();
  if (name === current.awaited && current.isReal(target)) current.awaited = undefined;
}

/** What `run` gives, or undefined if it needs a member that the class lacks. */
export function ifListed<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (thrown) {
    if (thrown === UNLISTED) return undefined;
    throw thrown;
  }
}
