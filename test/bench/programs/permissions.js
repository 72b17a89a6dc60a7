// The roles of each tenant's users are granted, checked on every request, and now and then revoked.
import { removeAt } from "../contenders/arrays.js";
import { fractions, listOf, scramble, seeded } from "../data/random.js";
import { flat } from "../data/text.js";
import { inEachForm } from "./by-hand.js";

const [GRANT, CHECK, REVOKE] = [0, 1, 2];

function draw(size) {
  const below = seeded(1);
  const fraction = fractions(below);
  const tenants = listOf(200, (i) => flat(`tenant-${(scramble(i) >>> 0).toString(36)}`));
  return listOf(size(500_000), () => {
    const person = Math.floor(fraction() ** 2 * size(50_000));
    const roll = below(20);
    return {
      act: roll < 5 ? GRANT : roll < 19 ? CHECK : REVOKE,
      tenant: tenants[person % tenants.length],
      user: scramble(person) >>> 8,
      role: below(12),
    };
  });
}

const serving =
  (Roles, { grant, has, revoke }) =>
  (events) => {
    const roles = new Roles();
    let allowed = 0;
    for (const { act, tenant, user, role } of events) {
      if (act === GRANT) grant(roles, tenant, user, role);
      else if (act === REVOKE) revoke(roles, tenant, user, role);
      else if (has(roles, tenant, user, role)) allowed++;
    }
    return allowed;
  };

const plain = (Roles) =>
  serving(Roles, {
    grant: (roles, tenant, user, role) => roles.put({ tenant, user }, role),
    has: (roles, tenant, user, role) => roles.containsEntry({ tenant, user }, role),
    revoke: (roles, tenant, user, role) => roles.remove({ tenant, user }, role),
  });

function usersOf(roles, tenant) {
  let users = roles.get(tenant);
  if (users === undefined) roles.set(tenant, (users = new Map()));
  return users;
}

const nestedSets = () =>
  serving(Map, {
    grant(roles, tenant, user, role) {
      const users = usersOf(roles, tenant);
      const held = users.get(user);
      if (held === undefined) users.set(user, new Set().add(role));
      else held.add(role);
    },
    has: (roles, tenant, user, role) => roles.get(tenant)?.get(user)?.has(role),
    revoke(roles, tenant, user, role) {
      const users = roles.get(tenant);
      const held = users?.get(user);
      if (held?.delete(role) && held.size === 0) users.delete(user);
    },
  });

/** A user has few roles, so an array that is scanned does for a set. */
const nestedArrays = (push) =>
  serving(Map, {
    grant(roles, tenant, user, role) {
      const users = usersOf(roles, tenant);
      const held = users.get(user);
      if (held === undefined) push(users, user, role);
      else if (!held.includes(role)) held.push(role);
    },
    has: (roles, tenant, user, role) => roles.get(tenant)?.get(user)?.includes(role),
    revoke(roles, tenant, user, role) {
      const users = roles.get(tenant);
      const held = users?.get(user);
      const at = held === undefined ? -1 : held.indexOf(role);
      if (at < 0) return;
      if (held.length === 1) users.delete(user);
      else removeAt(held, at);
    },
  });

export default {
  title: "grant, check and revoke the roles of 50,000 users",
  spec: {
    key: { tenant: "string", user: "int32" },
    value: "int32",
    collection: "set",
    ordering: "none",
  },
  members: ["put", "containsEntry", "remove"],
  targets: [1, 1.8],
  draw,
  plain,
  peers: { "nested Maps of Sets": nestedSets, ...inEachForm("nested Maps", nestedArrays) },
};
