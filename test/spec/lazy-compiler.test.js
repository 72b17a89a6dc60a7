import { expect, test, vi } from "vitest";
import { specOf } from "./helpers.js";

const loaded = vi.hoisted(() => vi.fn());
vi.mock("ts-morph", (importOriginal) => {
  loaded();
  return importOriginal();
});

test("ts-morph is loaded only for a type that needs it", async () => {
  await specOf("key: { x: int32, y?: [Date, K] }\nvalue: string");
  expect(loaded).not.toHaveBeenCalled();
  await specOf("key: int32[]\nvalue: string");
  expect(loaded).toHaveBeenCalled();
});
