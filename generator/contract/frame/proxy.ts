import { isObject } from "../samples/values.js";
import { range, type Choose } from "../script/choices.js";
import { Expr, type Form, type Script } from "../script/expr.js";
import { assign, m } from "../script/terms.js";
import type { Case } from "../suite.js";
import { readsOf } from "../views/operations.js";
import type { Context } from "./context.js";

/** As Vue's `reactive` does, wraps each object and array that is read through it. */
function reactive(root: unknown): unknown {
  const [proxies, targets] = [new WeakMap<object, object>(), new WeakMap<object, object>()];
  const wrap = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null || targets.has(value)) return value;
    const plain = /^\[object (Object|Array)]$/.test(Object.prototype.toString.call(value));
    if (value !== root && (!plain || !Object.isExtensible(value))) return value;
    const proxy = proxies.get(value) ?? new Proxy(value, handler);
    proxies.set(value, proxy);
    targets.set(proxy, value);
    return proxy;
  };
  const handler: ProxyHandler<object> = {
    get: (target, name, receiver) => wrap(Reflect.get(target, name, receiver)),
    set: (target, name, value) =>
      Reflect.set(target, name, (isObject(value) && targets.get(value)) || value),
  };
  return wrap(root);
}

/** The collection behind such proxies. */
function proxied(collection: Expr): Expr {
  const apply: Form["apply"] = (side, [value]) => (side.real ? reactive(value) : value);
  return new Expr({ print: (text) => `reactive(${text})`, apply }, [collection]);
}

export function proxyCase(context: Context): Case {
  const { harness, pools, mutable } = context;
  const reads = context.operations.filter(({ writes }) => !writes);
  const writes = context.operations.filter((operation) => mutable && operation.writes);
  const readAll = (choose: Choose): Script => [
    ...reads.map(({ call }) => call(m, pools, choose)),
    ...context
      .views()
      .flatMap((view) => readsOf(view).map(({ call }) => call(view.of(m), view, choose))),
    assign("other", m.call("clone")),
  ];
  return harness.scripts("every member works behind a Proxy", (choose, random) => {
    const write = choose([undefined, ...writes]);
    const calls = write ? range(3).map(() => write.call(m, pools, random)) : readAll(random);
    return [...context.setup, assign("m", proxied(m)), ...calls];
  });
}
