export default async function monomapSaved({ loadClass }) {
  const Index = await loadClass(0);
  return {
    save: (words) => Index.fromColumns(words, Int32Array.from(words.keys())).toBuffer(),
    open: (buffer) => Index.fromBuffer(buffer),
    firstPlace: (index, word) => index.firstValue(word),
    size: (index) => index.size,
  };
}
