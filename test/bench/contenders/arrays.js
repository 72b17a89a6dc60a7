// What the hand-written peers do with one key's array.

export function sumOf(values, weigh) {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum = (sum + weigh(values[i])) | 0;
  return sum;
}

/** As sumOf, with `for…of`: for sets, and for the operation that times that very loop. */
export function iteratedSumOf(values, weigh) {
  let sum = 0;
  for (const value of values) sum = (sum + weigh(value)) | 0;
  return sum;
}

export function sumOfPairs(keyWeight, values, weigh) {
  return (Math.imul(keyWeight, values.length) + sumOf(values, weigh)) | 0;
}

/** `splice` allocates its result, so it pays only when there is much to move. */
export function removeAt(values, index) {
  const last = values.length - 1;
  if (last - index > 24) {
    values.splice(index, 1);
    return;
  }
  for (let i = index; i < last; i++) values[i] = values[i + 1];
  values.pop();
}

export function totalLength(arrays) {
  let length = 0;
  for (const values of arrays) length += values.length;
  return length;
}
