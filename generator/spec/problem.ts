import { LIMITS } from "./limits.js";

/** Offsets into a spec's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** It only surrounds the text that is meant, so it must not be replaced by a fix. */
  readonly approximate?: true;
}

/** For what concerns a file as a whole. */
export const WHOLE_FILE: Span = { start: 0, end: 0 };

export interface Advice {
  readonly hint?: string | undefined;
  /** An edit within one line that cures the problem. */
  readonly fix?: (Span & { readonly text: string }) | undefined;
}

/** One thing wrong with a spec. Throwing it gives up on the field that is being read. */
export class Problem extends Error {
  readonly span: Span;
  readonly advice: Advice;

  constructor(span: Span, message: string, advice: Advice = {}) {
    super(message);
    this.span = span;
    this.advice = advice;
  }
}

/** Gives up on something that depends on a problem that is already recorded. */
export class AlreadyReported extends Error {}

/** The problems of one spec. */
export class Problems {
  readonly found: Problem[] = [];

  /** True once there are more than will be shown, so that looking for others is wasted. */
  get isFull(): boolean {
    return this.found.length > LIMITS.problems;
  }

  add(span: Span, message: string, advice?: Advice): void {
    if (!this.isFull) this.record(new Problem(span, message, advice));
  }

  /** What `read` returns, or undefined if it gives up. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      return this.recover(error);
    }
  }

  /** Records a problem that was thrown. Any other error is thrown on. */
  recover(error: unknown): undefined {
    if (error instanceof Problem) this.record(error);
    else if (!(error instanceof AlreadyReported)) throw error;
    return undefined;
  }

  /** Reads every item, so that all their problems are recorded, and then gives up if any had one. */
  all<T, R>(items: readonly T[], read: (item: T, index: number) => R): R[] {
    const results: R[] = [];
    for (const [index, item] of items.entries()) {
      if (this.isFull) break;
      this.attempt(() => results.push(read(item, index)));
    }
    if (results.length < items.length) throw new AlreadyReported();
    return results;
  }

  private record(problem: Problem): void {
    const isRepeat = this.found.some(
      ({ span, message }) => span.start === problem.span.start && message === problem.message,
    );
    if (!isRepeat && !this.isFull) this.found.push(problem);
  }
}
