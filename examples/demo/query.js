const USAGE = "Usage: npm start -- [word] [latitude,longitude]";
const POINT = /^([-+]?\d+(?:\.\d+)?), ?([-+]?\d+(?:\.\d+)?)$/;

/** Reads a word and a point, in either order. The default point is the centre of Paris. */
export function readQuery(args) {
  const query = { word: "listen", latitude: 48.8566, longitude: 2.3522 };
  for (const arg of args) {
    const point = POINT.exec(arg);
    if (point) [query.latitude, query.longitude] = [Number(point[1]), Number(point[2])];
    else if (/^\p{L}+$/u.test(arg)) query.word = arg.toLowerCase();
    else throw new Error(`"${arg}" is neither a word nor a point.\n${USAGE}`);
  }
  if (Math.abs(query.latitude) > 90 || Math.abs(query.longitude) > 180) {
    throw new Error(`A latitude is within ±90, and a longitude within ±180.\n${USAGE}`);
  }
  return query;
}
