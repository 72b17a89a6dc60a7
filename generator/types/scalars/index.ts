import type { Scalar } from "../scalar.js";
import { bigints } from "./bigints.js";
import { boolean } from "./boolean.js";
import { bytes } from "./bytes.js";
import { date } from "./date.js";
import { float32 } from "./float32.js";
import { integers } from "./integers.js";
import { number } from "./number.js";
import { strings } from "./strings.js";

/** Every built-in scalar type. */
export const scalars: readonly Scalar[] = [
  ...integers,
  float32,
  number,
  ...bigints,
  ...strings,
  boolean,
  bytes,
  date,
];

export function scalarNamed(name: string): Scalar {
  const found = scalars.find((scalar) => scalar.name === name);
  if (found === undefined) throw new Error(`No scalar type is named ${name}`);
  return found;
}
