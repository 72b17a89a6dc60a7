import { isObject } from "../../samples/values.js";
import { Expr } from "../../script/expr.js";
import { assign } from "../../script/terms.js";
import type { Case } from "../../suite.js";
import { VIEW_OPERATIONS } from "../../views/operations.js";
import { m, type Context } from "../context.js";
import { instanceOperations } from "../operations.js";
import { instanceSubject, viewsOf } from "../subject.js";

/** As Vue's `reactive` does, wraps each object and array that is read through it. */
export function reactive(root: unknown): unknown {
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

export function proxyCase(context: Context): Case {
  const { harness, full, mutable } = context;
  const subject = instanceSubject(context);
  const wrapped = new Expr(
    { print: (text) => `reactive(${text})`, apply: (side, [x]) => (side.real ? reactive(x) : x) },
    [m],
  );
  const { choose } = harness;
  const viewCalls = (full ? viewsOf(subject) : []).flatMap((view) =>
    VIEW_OPERATIONS[view.kind].map(({ writes, call }) => ({
      writes,
      expr: call(view.of(m), view, choose),
    })),
  );
  const calls = instanceOperations(context).map(({ writes, call }) => ({
    writes,
    expr: call(m, subject, choose),
  }));
  const reads = [...calls, ...viewCalls].filter(({ writes }) => !writes).map(({ expr }) => expr);
  const writes = calls.filter((call) => mutable && call.writes).map(({ expr }) => [expr]);
  return harness.scripts("every member works behind a Proxy", (pick) => [
    ...context.setup,
    assign("m", wrapped),
    ...pick([[...reads, assign("other", m.call("clone"))], ...writes]),
  ]);
}
