import type { Files } from "./finish.js";
import type { Module } from "./modules.js";

/** Remembers one value under each name, for as long as what it was made from stays the same. */
class Memo<T> {
  private readonly entries = new Map<string, { input: string; value: T }>();

  get(name: string, input: string): T | undefined {
    const entry = this.entries.get(name);
    return entry?.input === input ? entry.value : undefined;
  }

  set(name: string, input: string, value: T): T {
    this.entries.set(name, { input, value });
    return value;
  }
}

/** Carries work from one call of `render` to the next, so that only what changed is redone. */
export class RenderCache {
  readonly classes: Memo<Module> = new Memo();
  readonly files: Memo<Files> = new Memo();
}
