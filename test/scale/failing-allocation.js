import { expect, vi } from "vitest";

/** Runs `change` with its typed array number `failing` refused, and tells whether that came up. */
export function failsAt(failing, change) {
  let count = 0;
  const construct = (Type, given) => {
    if (count++ === failing) throw new RangeError("Array buffer allocation failed");
    return new Type(...given);
  };
  for (const name of ["Int32Array", "Float64Array"]) {
    vi.stubGlobal(name, new Proxy(globalThis[name], { construct }));
  }
  try {
    change();
    return false;
  } catch (error) {
    expect(error.message).toBe("Array buffer allocation failed");
    return true;
  } finally {
    vi.unstubAllGlobals();
  }
}
