export default async function monomapBloom({ loadClass }) {
  const Filter = await loadClass(0);
  return {
    create: (count, rate) => new Filter(count, rate),
    put: (filter, element) => filter.put(element),
    has: (filter, element) => filter.mightContain(element),
  };
}
