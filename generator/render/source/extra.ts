// An *extra* is one more item that lies beside each value of a pool, and moves with it.

import { capitalize } from "../../types/code.js";
import type { Role } from "./role.js";
import { storedIn } from "./stored.js";
import type { Table } from "./table.js";
import { NO_CODE } from "./templates.js";

export interface ExtraRequest {
  /** Its name is that of its variable and its columns, and gives `…At`, `set…` and `peek…`. */
  readonly role: Role;
  /** Code for it, unless whoever adds a value passes it. */
  readonly source?: string;
}

/** Where there is none, each piece of code is empty. */
export interface Extra {
  readonly role: Role | false;
  readonly name: string;
  readonly Name: string;
  readonly type: string;
  /** One more parameter of what stores it, and the argument for that. */
  readonly parameter: string;
  readonly argument: string;
  /** The same for what adds a value, which are empty if it has a `source`. */
  readonly given: string;
  readonly passed: string;
  readonly store: (at: string) => string;
  readonly load: (at: string) => string;
  readonly peek: (at: string) => string;
}

const NONE: Extra = {
  role: false,
  name: "",
  Name: "",
  type: "",
  parameter: "",
  argument: "",
  given: "",
  passed: "",
  store: () => NO_CODE,
  load: () => "",
  peek: () => "",
};

/** The group that a table has for it. */
export function extraGroup(request: ExtraRequest | undefined): Readonly<Record<string, Role>> {
  return request ? { [request.role.name]: request.role } : {};
}

export function extraIn(table: Table, request: ExtraRequest | undefined): Extra {
  if (request === undefined) return NONE;
  const { role, source } = request;
  const { name, type } = role;
  const { store, load, peek } = storedIn(role, table.places[name]!);
  const parameter = `, ${name}: ${type}`;
  return {
    role,
    name,
    Name: capitalize(name),
    type,
    parameter,
    argument: `, ${source ?? name}`,
    given: source ? "" : parameter,
    passed: source ? "" : `, ${name}`,
    store: (at) => store(at, name),
    load,
    peek,
  };
}
