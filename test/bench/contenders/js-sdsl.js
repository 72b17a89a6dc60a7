import { OrderedMap } from "js-sdsl";
import { ascending, sortedArrays } from "./sorted-arrays.js";

export default (context) =>
  sortedArrays(context, {
    create: () => new OrderedMap([], ascending),
    find: (tree, key) => tree.getElementByKey(key),
    add: (tree, key, values) => tree.setElement(key, values),
    drop: (tree, key) => tree.eraseElementByKey(key),
    each: (tree, visit) => tree.forEach((entry) => visit(entry[0], entry[1])),
  });
