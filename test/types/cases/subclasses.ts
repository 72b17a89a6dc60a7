import { Short } from "./generated/index.js";

export class Named extends Short {
  toJSON(): string {
    return "a name";
  }
}
