/** A type from a spec, with every name resolved. Plain data. */
export type TypeNode =
  | ScalarNode
  | LiteralsNode
  | StructNode
  | TupleNode
  | ArrayNode
  | NullableNode
  | ParameterNode
  | OpaqueNode
  | IdentityNode
  | NamedNode
  | ByFieldsNode
  | CustomNode;

/** A built-in type without parts, under its canonical name: `float64` is `number`. */
export interface ScalarNode {
  readonly kind: "scalar";
  readonly name: string;
}

export type Literal = string | number | boolean;

/** A union of distinct literals, in the order written. */
export interface LiteralsNode {
  readonly kind: "literals";
  readonly values: readonly Literal[];
}

export interface Field {
  readonly name: string;
  /** The type of an optional field is always nullable, with `orUndefined`. */
  readonly type: TypeNode;
  readonly optional: boolean;
}

/** At least one field. */
export interface StructNode {
  readonly kind: "struct";
  readonly fields: readonly Field[];
}

/** At least one item. Either every item has a label or none has. */
export interface TupleNode {
  readonly kind: "tuple";
  readonly items: readonly { readonly label?: string; readonly type: TypeNode }[];
}

export interface ArrayNode {
  readonly kind: "array";
  readonly item: TypeNode;
}

/** `inner` is never nullable itself, and at least one of the flags is set. */
export interface NullableNode {
  readonly kind: "nullable";
  readonly inner: TypeNode;
  readonly orNull: boolean;
  readonly orUndefined: boolean;
}

export interface ParameterNode {
  readonly kind: "parameter";
  readonly name: "K" | "V";
}

/** A type with no content rule, equal as in `Map`: `() => void`, `string | number`, `Set<V>`. */
export interface OpaqueNode {
  readonly kind: "opaque";
  /** As written, for messages. */
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly parameters: readonly ParameterNode["name"][];
  /** As much as can be checked at run time. `present` is all but `null` and `undefined`. */
  readonly holds: "anything" | "present" | readonly Holding[];
  /** It, or a member of its union, is written as a promise. */
  readonly hasPromise: boolean;
}

export type Holding = "function" | "symbol" | ScalarNode | LiteralsNode;

/** A piece of a type's text. An `own` name is one that it declares itself, such as a parameter's. */
export type Token =
  string | { readonly own: string } | { readonly global: string } | { readonly user: UserType };

/** An entry under `types`. */
export interface UserType {
  readonly name: string;
  /** The name that its module exports it under, if that is another. */
  readonly exported?: string;
  /** A package name or tsconfig path as written, or else an absolute path with the extension as written. */
  readonly from: string;
  /** `from` for each style of import, where it is known to work in them. */
  readonly spellings?: Readonly<Record<"js" | "ts" | "none", string>>;
  /** The absolute path of the file to load for its functions and samples, if `from` leads to one. */
  readonly file?: string;
  /** The name of an exported array of distinct values. */
  readonly samples?: string;
}

/** The user's type, equal as in `Map`. `compare` names an exported function. */
export interface IdentityNode {
  readonly kind: "identity";
  readonly user: UserType;
  readonly compare?: string;
  /** What the name needs after it to be a type: `Box<string>`, `Fleet.Truck`. */
  readonly lacks?: "arguments" | "member";
}

/** The user's type outside and `shape` inside: `by: value` and `as`. */
export interface NamedNode {
  readonly kind: "named";
  readonly user: UserType;
  readonly shape: TypeNode;
}

/** The user's object, filed under a copy of some of its fields. */
export interface ByFieldsNode {
  readonly kind: "by-fields";
  readonly user: UserType;
  readonly fields: readonly Field[];
}

/** The user's object, with the names of the exported functions that tell two apart. */
export interface CustomNode {
  readonly kind: "custom";
  readonly user: UserType;
  readonly hash: string;
  readonly equals: string;
  readonly compare?: string;
}
