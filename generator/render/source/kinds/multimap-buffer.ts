import type { MultimapPlan } from "../../../plan/multimap-plan.js";
import type { Order } from "../../../spec/spec.js";
import { fingerprintOf, signatureOf } from "../fingerprint.js";

/** The fingerprint of a class that has `toBuffer`, and false for any other. */
export function bufferFingerprint({ spec, values }: MultimapPlan): string | false {
  if (!spec.members.includes("toBuffer") && !spec.members.includes("fromBuffer")) return false;
  return fingerprintOf([
    "multimap",
    signatureOf(spec.key),
    signatureOf(spec.value),
    values.discipline,
    orderSignature(spec.keyOrder),
    orderSignature(spec.valueOrder),
  ]);
}

function orderSignature(order: Order | undefined): string {
  if (order?.kind !== "natural") return "";
  const directions = [{ ...order, field: "rest" }, ...order.fields];
  return directions
    .map(({ field, descending, nullsLast }) => `${field} ${descending} ${nullsLast}`)
    .join();
}
