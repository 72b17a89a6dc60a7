// These lists are fixed, not taken from the runtime, so that a spec is valid on every machine.

const words = (text: string): string[] => text.trim().split(/\s+/);

const GLOBALS = words(`
  AggregateError Array ArrayBuffer Atomics BigInt BigInt64Array BigUint64Array Boolean DataView Date
  Error EvalError FinalizationRegistry Float32Array Float64Array Function Infinity Int16Array
  Int32Array Int8Array Intl JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError
  Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError URIError Uint16Array
  Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet
`);

const TYPESCRIPT_TYPES = words(`
  ArrayBufferLike ArrayBufferView ArrayIterator ArrayLike AsyncGenerator AsyncIterable
  AsyncIterableIterator AsyncIterator Awaited BuiltinIteratorReturn Capitalize ConstructorParameters
  Exclude Extract Generator InstanceType Iterable IterableIterator Iterator IteratorObject
  IteratorResult IteratorReturnResult IteratorYieldResult Lowercase MapIterator NoInfer NonNullable
  Omit OmitThisParameter Parameters Partial Pick PromiseLike PropertyDescriptor PropertyKey Readonly
  ReadonlyArray ReadonlyMap ReadonlySet ReadonlySetLike Record Required ReturnType SetIterator
  ThisParameterType ThisType Uncapitalize Uppercase
`);

const INTERFACES = words(`
  Multimap ListMultimap SetMultimap SortedSetMultimap Collection List SortedSet Multiset MapView
  SortedMapView SetView Range RangeSetView RangeMapView BoundType
`);

const EXPORTS = words(`
  ConcurrentModificationError RemovableCollection RemovableList RemovableMultiset RemovableSet
  RemovableSortedSet filterEntries filterKeys filterValues forMap invertFrom transformEntries
  transformValues unmodifiable SortedTableLine TableLine
`);

const NEVER_A_LABEL = words(`
  await break case catch class const continue debugger default delete do else enum export extends
  finally for if implements in instanceof interface let package private protected public return
  static super switch throw try var while with yield
`);

const OTHER_KEYWORDS = words(`
  any arguments bigint boolean eval false function import never new null number object string symbol
  this true typeof undefined unknown void
`);

/** True of a word that TypeScript refuses as the label of a tuple's item. */
export function isNeverALabel(name: string): boolean {
  return NEVER_A_LABEL.includes(name);
}

/** True of a word that cannot name a class or a type. */
export function isKeyword(name: string): boolean {
  return isNeverALabel(name) || OTHER_KEYWORDS.includes(name);
}

/** What a class of this name would collide with, if anything. */
export function reservedAs(name: string): string | undefined {
  if (isKeyword(name)) return "a reserved word";
  if (name === "K" || name === "V") return "a type parameter";
  if (name === "__proto__" || GLOBALS.includes(name)) return "a global of JavaScript";
  if (TYPESCRIPT_TYPES.includes(name)) return "a built-in type of TypeScript";
  const isExported = EXPORTS.includes(name) || INTERFACES.includes(name.replace(/^Readonly/, ""));
  return isExported ? "exported by the output's index" : undefined;
}
