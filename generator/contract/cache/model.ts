// A cache as a plain list of entries, least recently used first. Its loads are synchronous.

import { admitBoth, auditedBy } from "../map/model.js";
import { refuse } from "../script/expectation.js";
import { admit, same, type Argument, type Item } from "../script/item.js";
import { AUDITED, type Audited } from "../script/run.js";
import { spread } from "../script/terms.js";

export interface Limits {
  readonly maxSize?: number;
  readonly expireAfterWrite?: number;
  readonly expireAfterAccess?: number;
}

interface Options extends Limits {
  readonly load?: (key: Item) => Argument;
  readonly onRemove?: (key: Item, value: Item, cause: string) => void;
  readonly now?: () => number;
}

interface Entry {
  readonly key: Item;
  readonly value: Item;
  readonly written: number;
  readonly used: number;
}

export class CacheModel {
  stale = true;
  readonly [AUDITED]: Audited = auditedBy(this, (self) => [
    spread(self),
    self.get("size"),
    self.call("stats"),
  ]);
  private list: Entry[] = [];
  private time = 0;
  private readonly counts = { hits: 0, misses: 0, loads: 0, loadFailures: 0, evictions: 0 };
  private readonly options: Options;

  constructor(options: Options = {}) {
    this.options = options;
  }

  get size(): number {
    return this.list.length;
  }

  get(key: Argument): Item {
    admit(key);
    const { load } = this.options;
    if (load === undefined) refuse("TypeError", "load");
    const present = this.getIfPresent(key);
    if (present) return present;
    this.counts.loads++;
    try {
      const value = load(key);
      admit(value);
      this.set(key, value);
      return value;
    } catch (error) {
      this.counts.loadFailures++;
      throw error;
    }
  }

  getIfPresent(key: Argument): Item | undefined {
    const entry = this.find(key);
    this.counts[entry ? "hits" : "misses"]++;
    if (entry) this.list = [...this.without(entry), { ...entry, used: this.time }];
    return entry?.value;
  }

  set(given: Argument, givenValue: Argument): this {
    const [key, value] = admitBoth(given, givenValue);
    const old = this.find(key);
    if (old) this.remove(old, "replaced");
    this.list.push({ key: old?.key ?? key, value, written: this.time, used: this.time });
    const [eldest] = this.list;
    if (eldest && this.size > (this.options.maxSize ?? Infinity)) this.remove(eldest, "size");
    return this;
  }

  invalidate(key: Argument): boolean {
    const entry = this.find(key);
    if (entry) this.remove(entry, "explicit");
    return entry !== undefined;
  }

  invalidateAll(): void {
    this.cleanUp();
    for (const entry of this.list) this.remove(entry, "explicit");
  }

  cleanUp(): void {
    this.stale = true;
    for (const entry of this.list) if (this.isExpired(entry)) this.remove(entry, "expired");
    this.time = this.options.now?.() ?? 0;
  }

  stats(): object {
    return { ...this.counts };
  }

  *[Symbol.iterator](): Generator<[Item, Item]> {
    for (const entry of this.list) if (!this.isExpired(entry)) yield [entry.key, entry.value];
  }

  private isExpired({ written, used }: Entry): boolean {
    const { expireAfterWrite = Infinity, expireAfterAccess = Infinity, now } = this.options;
    const time = now?.() ?? 0;
    return time - written >= expireAfterWrite || time - used >= expireAfterAccess;
  }

  private find(key: Argument): Entry | undefined {
    this.cleanUp();
    return this.list.find((entry) => same(entry.key, key));
  }

  private without(entry: Entry): Entry[] {
    return this.list.filter((other) => other !== entry);
  }

  private remove(entry: Entry, cause: string): void {
    this.list = this.without(entry);
    if (cause === "expired" || cause === "size") this.counts.evictions++;
    this.options.onRemove?.(entry.key, entry.value, cause);
  }
}
