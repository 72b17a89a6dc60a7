// A cache as a plain list of entries, least recently used first, and a list of the loads under way.

import { admitBoth } from "../map/model.js";
import { refuse } from "../script/expectation.js";
import { admit, same, type Argument, type Item } from "../script/item.js";
import { AUDITED, auditedBy, type Audited } from "../script/run.js";
import { spread } from "../script/terms.js";

export interface Limits {
  readonly maxSize?: number;
  readonly expireAfterWrite?: number;
  readonly expireAfterAccess?: number;
}

interface Options extends Limits {
  readonly load?: (key: Item) => Argument | Pending;
  readonly onRemove?: (key: Item, value: Item, cause: string) => void;
  readonly now?: () => number;
}

interface Entry {
  readonly key: Item;
  readonly value: Item;
  readonly written: number;
  readonly used: number;
}

/** What a hit gives once the loader is known to give promises. */
export const A_PROMISE = "a promise";

/** A loader's promise. The cache gives `name` for it, and says what to do when it ends. */
export class Pending {
  readonly name: string;
  end: (outcome: () => Argument) => unknown = () => undefined;

  constructor(name: string) {
    this.name = name;
  }
}

interface Load {
  readonly key: Item;
  promise?: Pending;
}

export class CacheModel {
  stale = true;
  readonly [AUDITED]: Audited = auditedBy(this, (self) => [
    spread(self),
    self.get("size"),
    self.call("stats"),
  ]);
  private list: Entry[] = [];
  private loading: Load[] = [];
  private isAsync = false;
  private time = 0;
  private readonly counts = { hits: 0, misses: 0, loads: 0, loadFailures: 0, evictions: 0 };
  private readonly options: Options;

  constructor(options: Options = {}) {
    this.options = options;
  }

  get size(): number {
    return this.list.length;
  }

  get(key: Argument): unknown {
    admit(key);
    const { load } = this.options;
    if (load === undefined) refuse("TypeError", "load", "getIfPresent");
    const present = this.getIfPresent(key);
    if (present) return this.isAsync ? A_PROMISE : present;
    const shared = this.loadOf(key);
    if (shared) return shared.promise?.name ?? refuse("Error", "the very key");
    const own: Load = { key };
    this.counts.loads++;
    this.loading.push(own);
    const loaded = this.failing(own, () => load(key));
    if (!(loaded instanceof Pending)) return this.finish(own, () => loaded);
    this.isAsync = true;
    own.promise = loaded;
    loaded.end = (outcome) => this.finish(own, outcome);
    return loaded.name;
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
    this.list.push({
      key: (old ?? this.abandon(key))?.key ?? key,
      value,
      written: this.time,
      used: this.time,
    });
    const [eldest] = this.list;
    if (eldest && this.size > (this.options.maxSize ?? Infinity)) this.remove(eldest, "size");
    return this;
  }

  invalidate(key: Argument): boolean {
    const entry = this.find(key);
    if (entry) this.remove(entry, "explicit");
    this.abandon(key);
    return entry !== undefined;
  }

  invalidateAll(): void {
    this.cleanUp();
    this.loading = [];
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

  private loadOf(key: Argument): Load | undefined {
    return this.loading.find((load) => same(load.key, key));
  }

  private abandon(key: Argument): Load | undefined {
    const load = this.loadOf(key);
    this.loading = this.loading.filter((other) => other !== load);
    return load;
  }

  private failing<T>(load: Load, step: () => T): T {
    this.stale = true;
    try {
      return step();
    } catch (error) {
      this.counts.loadFailures++;
      if (this.loading.includes(load)) this.abandon(load.key);
      throw error;
    }
  }

  private finish(load: Load, outcome: () => Argument): Item {
    const value = this.failing(load, () => {
      const given = outcome();
      admit(given);
      return given;
    });
    this.cleanUp();
    if (this.loading.includes(load)) this.set(load.key, value);
    return value;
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
