export default async function monomapSaved({ loadClass }) {
  const Index = await loadClass(0);
  return {
    save: (words) => Index.fromColumns(words, Int32Array.from(words.keys())).toBuffer(),
    // The copy stands for the bytes of the file, which an open index holds and its peers let go of.
    open: (buffer) => Index.fromBuffer(buffer.slice(0)),
    firstPlace: (index, word) => index.firstValue(word),
    size: (index) => index.size,
  };
}
