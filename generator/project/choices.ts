import {
  defaultDialect,
  type Format,
  type ImportExtension,
  type Style,
} from "../render/formats.js";

/** The settings as flags or a config file give them. */
export interface Choices extends Style {
  readonly specs?: string | undefined;
  readonly out?: string | undefined;
  readonly format?: Format | undefined;
  readonly importExtension?: ImportExtension | undefined;
}

export interface Flags extends Choices {
  readonly config?: string | undefined;
}

/** What `init` chose. The reason finishes "because …". */
export interface Choice<T> {
  readonly value: T;
  readonly reason: string;
}

export const defaults = { specs: "specs", out: "generated", ...defaultDialect } as const;
