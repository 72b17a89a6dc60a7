/** Arrays of places by word, saved as JSON. */
export default function savedJson({ asMap = false }) {
  function save(words) {
    const index = new Map();
    words.forEach((word, place) => index.get(word)?.push(place) ?? index.set(word, [place]));
    return JSON.stringify(asMap ? [...index] : Object.fromEntries(index));
  }
  const total = (lists) => lists.reduce((sum, places) => sum + places.length, 0);
  if (asMap) {
    return {
      save,
      open: (text) => new Map(JSON.parse(text)),
      firstPlace: (index, word) => index.get(word)[0],
      size: (index) => total([...index.values()]),
    };
  }
  return {
    save,
    open: (text) => JSON.parse(text),
    firstPlace: (index, word) => index[word][0],
    size: (index) => total(Object.values(index)),
  };
}
