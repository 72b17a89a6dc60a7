// Makes `console.log` show what a view holds, and not how it is made.

export interface Appearance {
  readonly label: string;
  /** A new array, `Set` or `Map`, which the runtime already knows how to print. */
  readonly contents: object;
}

declare abstract class InspectableClass {
  protected abstract appearance(): Appearance;
}

// A class expression, since `isolatedDeclarations` allows a declared class no computed member.
export const Inspectable: typeof InspectableClass = /* @__PURE__ */ (() => {
  abstract class Inspectable {
    protected abstract appearance(): Appearance;

    [Symbol.for("nodejs.util.inspect.custom")](): object {
      return labelled(this.appearance());
    }
  }
  return Inspectable as unknown as typeof InspectableClass;
})();

/** Moves the contents to a subclass that is named after the label. */
function labelled({ label, contents }: Appearance): object {
  const Labelled = class extends (contents.constructor as new () => object) {};
  Object.defineProperty(Labelled, "name", { value: label });
  Object.defineProperty(Labelled.prototype, Symbol.toStringTag, { value: label });
  return Object.setPrototypeOf(contents, Labelled.prototype) as object;
}
