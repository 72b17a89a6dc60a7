// A cache as a plain list of entries, least recently used first, and a history of each key's loads.

import { Ledger, withKey } from "../frame/ledger.js";
import { nth } from "../script/choices.js";
import { Refusal, refuse } from "../script/expectation.js";
import { admit, admitAll, same, type Argument, type Item } from "../script/item.js";
import { spread } from "../script/iterators.js";
import { AUDITED } from "../script/run.js";

export interface Limits {
  readonly maxSize?: number;
  readonly maxWeight?: number;
  readonly expireAfterWrite?: number;
  readonly expireAfterAccess?: number;
  readonly refreshAfterWrite?: number;
}

type Loader = (key: Item) => Argument | Pending;

interface Options extends Limits {
  readonly weigh?: (key: Item, value: Item) => number;
  readonly expireAfter?: (key: Item, value: Item) => number;
  readonly load?: Loader;
  readonly onRemove?: (key: Item, value: Item, cause: string) => void;
  readonly now?: () => number;
}

interface Entry {
  readonly key: Item;
  readonly value: Item;
  readonly weight: number;
  readonly lifetime: number;
  /** The lifetime that `set` was given, which a reload passes on. */
  readonly given: number | undefined;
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
  readonly started: number;
  /** In a reload, the entry that stands in for it. */
  readonly old: Entry | undefined;
  promise?: Pending;
  outcome?: "kept" | "dropped";
}

/** What is known of a key for as long as it has a value or is being loaded. */
interface History {
  readonly key: Item;
  /** In order of starting, since the key was last set. */
  loads: Load[];
  form?: Form;
}

/** How a key's last loader answered, and whether that was the option `load`. */
interface Form {
  readonly isOption: boolean;
  readonly isPromise: boolean;
}

export class CacheModel {
  readonly [AUDITED]: Ledger = new Ledger({}, (self) => [
    spread(self),
    self.get("size"),
    self.call("stats"),
  ]);
  private list: Entry[] = [];
  private histories: History[] = [];
  private readonly promising = new Set<Loader>();
  private time = 0;
  private readonly counts = { hits: 0, misses: 0, loads: 0, loadFailures: 0, evictions: 0 };
  private readonly options: Options;

  constructor(options: Options = {}) {
    this.options = options;
  }

  get size(): number {
    return this.list.length;
  }

  has = (key: Argument): boolean => this.find(key) !== undefined;
  peek = (key: Argument): Item | undefined => this.find(key)?.value;
  trimToSize = (): void => this.cleanUp();

  get(key: Argument, load = this.options.load): unknown {
    admit(key);
    if (load === undefined) refuse("TypeError", "load", "getIfPresent");
    const entry = this.use(key);
    const { expireAfterWrite = Infinity, refreshAfterWrite = Infinity } = this.options;
    const { loads, form } = this.historyOf(key);
    const running = loads.slice(-1).find(({ outcome }) => outcome === undefined);
    const age = this.time - (running?.started ?? -Infinity);
    if (entry === undefined) {
      if (running && !running.old && (!running.promise || age <= expireAfterWrite))
        return running.promise?.name ?? refuse("Error", "the very key");
      const loaded = this.start(key, load, undefined);
      return loaded instanceof Pending ? loaded.name : loaded;
    }
    const isPromise =
      form?.isOption === (load === this.options.load) ? form.isPromise : this.promising.has(load);
    const waits = running && (!running.promise || age === 0 || age < refreshAfterWrite);
    const reloads = !waits && this.time - entry.written >= refreshAfterWrite;
    const value = reloads ? this.start(key, load, entry) : entry.value;
    return isPromise || value instanceof Pending ? A_PROMISE : value;
  }

  getAsync(key: Argument, load?: Loader): string {
    try {
      this.get(key, load);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return A_PROMISE;
  }

  getIfPresent(key: Argument): Item | undefined {
    return this.use(key)?.value;
  }

  set(given: Argument, givenValue: Argument, own: { expireAfter?: number } = {}): this {
    const [key, value] = admitAll(given, givenValue);
    this.cleanUp();
    const history = this.historyOf(key);
    history.loads = [];
    this.store(history.key, value, own.expireAfter);
    return this;
  }

  invalidate(key: Argument): boolean {
    const entry = this.find(key);
    if (entry) this.remove(entry, "explicit");
    this.histories = this.histories.filter((history) => !same(history.key, key));
    return entry !== undefined;
  }

  invalidateAll(): void {
    this.cleanUp();
    this.histories = [];
    for (const entry of this.list) this.remove(entry, "explicit");
  }

  cleanUp(): void {
    this[AUDITED].open();
    for (const entry of this.list) if (this.isExpired(entry)) this.remove(entry, "expired");
    this.time = this.options.now?.() ?? 0;
  }

  stats(): object {
    return { ...this.counts };
  }

  *[Symbol.iterator](): Generator<[Item, Item]> {
    for (const entry of this.list) if (!this.isExpired(entry)) yield [entry.key, entry.value];
  }

  private use(key: Argument): Entry | undefined {
    const entry = this.find(key);
    this.counts[entry ? "hits" : "misses"]++;
    if (entry) this.list = [...this.without(entry), { ...entry, used: this.time }];
    return entry;
  }

  private store(key: Item, value: Item, given: number | undefined): void {
    const { maxSize = Infinity, maxWeight = Infinity, weigh, expireAfter } = this.options;
    const old = this.find(key);
    if (old) this.remove(old, "replaced");
    const entry: Entry = {
      key,
      value,
      weight: weigh?.(key, value) ?? 0,
      lifetime: given ?? expireAfter?.(key, value) ?? this.options.expireAfterWrite ?? Infinity,
      given,
      written: this.time,
      used: this.time,
    };
    this.list.push(entry);
    if (entry.weight > maxWeight) this.remove(entry, "size");
    const total = (): number => this.list.reduce((sum, { weight }) => sum + weight, 0);
    while (this.size > maxSize || total() > maxWeight) this.remove(nth(this.list, 0), "size");
  }

  private historyOf(key: Item): History {
    const known = withKey(this.histories, key);
    return known ?? nth(this.histories, this.histories.push({ key, loads: [] }) - 1);
  }

  private forgetIfIdle(key: Item): void {
    const history = this.historyOf(key);
    const isOver = history.loads.at(-1)?.outcome === "kept";
    if (isOver || history.loads.every(({ outcome }) => outcome)) history.loads = [];
    if (history.loads.length > 0 || this.list.some((entry) => same(entry.key, key))) return;
    this.histories = this.histories.filter((other) => other !== history);
  }

  /** A result is kept unless something newer was stored, or its key was invalidated. */
  private wants(history: History, load: Load): boolean {
    const at = this.histories.includes(history) ? history.loads.indexOf(load) : -1;
    return at >= 0 && history.loads.slice(at).every(({ outcome }) => outcome !== "kept");
  }

  private start(key: Item, loader: Loader, old: Entry | undefined): Item | Pending {
    const history = this.historyOf(key);
    const load: Load = { started: this.time, old };
    this.counts.loads++;
    history.loads.push(load);
    const isOption = loader === this.options.load;
    const finish = (outcome: () => Argument): Item =>
      this.finish(history, load, outcome, { isOption, isPromise: load.promise !== undefined });
    let loaded: Argument | Pending;
    try {
      loaded = loader(history.key);
    } catch (error) {
      return this.fail(history, load, error);
    }
    if (!(loaded instanceof Pending)) return finish(() => loaded);
    this.promising.add(loader);
    if (this.wants(history, load)) history.form = { isOption, isPromise: true };
    load.promise = loaded;
    loaded.end = finish;
    return loaded;
  }

  private fail(history: History, load: Load, error: unknown): Item {
    this[AUDITED].open();
    this.counts.loadFailures++;
    load.outcome = "dropped";
    this.forgetIfIdle(history.key);
    if (load.old === undefined) throw error;
    return load.old.value;
  }

  private finish(history: History, load: Load, outcome: () => Argument, form: Form): Item {
    let value: Argument;
    try {
      value = outcome();
      admit(value);
    } catch (error) {
      return this.fail(history, load, error);
    }
    this.cleanUp();
    const isKept = this.wants(history, load);
    if (isKept) {
      history.form = form;
      this.store(history.key, value, load.old?.given);
    }
    load.outcome = isKept ? "kept" : "dropped";
    this.forgetIfIdle(history.key);
    return value;
  }

  private isExpired({ written, used, lifetime }: Entry): boolean {
    const { expireAfterAccess = Infinity, now } = this.options;
    const time = now?.() ?? 0;
    return time - written >= lifetime || time - used >= expireAfterAccess;
  }

  private find(key: Argument): Entry | undefined {
    this.cleanUp();
    return withKey(this.list, key);
  }

  private without(entry: Entry): Entry[] {
    return this.list.filter((other) => other !== entry);
  }

  private remove(entry: Entry, cause: string): void {
    this.list = this.without(entry);
    if (cause !== "replaced") this.forgetIfIdle(entry.key);
    if (cause === "expired" || cause === "size") this.counts.evictions++;
    this.options.onRemove?.(entry.key, entry.value, cause);
  }
}
