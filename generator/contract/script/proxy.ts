import { isObject } from "../samples/values.js";
import { Expr, type Form } from "./expr.js";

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
export function proxied(collection: Expr): Expr {
  const apply: Form["apply"] = (side, [value]) => (side.real ? reactive(value) : value);
  return new Expr({ print: (text) => `reactive(${text})`, apply }, [collection]);
}
