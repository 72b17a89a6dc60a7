function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

const stemOf = ({ file }) => file.replace(/\.ts$/, "");

/** One paragraph a function. A line that several classes have is shown once. */
export function describeGaps(gaps) {
  const titleOf = (gap) =>
    gap.file.startsWith("support/") ? `${gap.file}: ${gap.name}` : gap.name;
  return groupBy(gaps, titleOf)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([title, own]) => {
      const owners = [...new Set(own.flatMap(({ owner }) => owner ?? []))];
      const lines = groupBy(own, ({ text, rest }) => (rest ? `${text}   ← from: ${rest}` : text));
      const places = groupBy(lines, ([, each]) => [...new Set(each.map(stemOf))].join(", "));
      return [
        owners.length > 0 ? `${title} (${owners.join(", ")})` : title,
        ...places.flatMap(([files, texts]) => [
          `  in ${files}`,
          ...texts.map(([text, [{ line }]]) => `${String(line).padStart(8)}  ${text}`),
        ]),
      ].join("\n");
    })
    .join("\n\n");
}
