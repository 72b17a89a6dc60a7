// The charts of docs/performance.md: two bars for each result. Titles and figures stand in columns
// to the left of the bars, where no line can cross them.
import { describeMachine, figure } from "./format.js";

const PLOT = 440;
const FIGURES = 48;
const MARGIN = 16;
const TOP = 68;
const ROW = 32;
const BAR = 11;
/** The room that a character is given, which is enough on average in a wide font. */
const CHARACTER = 6.8;
const [INK, FAINT] = ["#1f2328", "#d8dee4"];

// The rows' classes have all their members, as a plain program's has.
const SPEED = { name: "speed, plain class", colour: "#54aeff" };
const TUNED = { name: "speed, tuned class", colour: "#033d8b" };
const MEMORY = { name: "memory", colour: "#d4820a" };

export const ROW_SERIES = [
  { ...SPEED, of: (result) => result.speed },
  { ...MEMORY, of: (result) => result.memory.ratio },
];

export const PROGRAM_SERIES = [
  { ...SPEED, of: (result) => result.plain },
  { ...TUNED, of: (result) => result.tuned },
];

const escape = (content) => content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const text = (x, y, content, more = "") =>
  `<text x="${x}" y="${y}"${more}>${escape(content)}</text>`;
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
const END = ' text-anchor="end"';

export function chartSvg(machine, results, series) {
  const longest = Math.max(...results.map(({ title }) => title.length));
  const left = Math.ceil(CHARACTER * longest) + FIGURES;
  const bottom = TOP + ROW * results.length;
  const [width, height] = [left + PLOT + MARGIN, bottom + 48];
  const most = Math.ceil(
    Math.max(2, ...results.flatMap((each) => series.map(({ of }) => of(each)))),
  );
  const length = (ratio) => Math.round((Math.max(0, ratio) / most) * PLOT);
  const line = (n, colour) => box(left + length(n), TOP - 8, 1, bottom - TOP + 6, colour);

  const grid = [];
  for (let n = 1; n <= most; n += Math.ceil(most / 12))
    grid.push(
      line(n, FAINT),
      text(left + length(n), bottom + 14, `${n}×`, ' text-anchor="middle"'),
    );
  const legend = series.flatMap(({ name, colour }, i) => [
    box(left + 170 * i, 36, BAR, BAR, colour),
    text(left + 170 * i + 16, 46, name),
  ]);
  const bars = results.flatMap((result, row) => [
    text(left - FIGURES, TOP + ROW * row + 16, result.title, END),
    ...series.flatMap(({ colour, of }, i) => {
      const y = TOP + ROW * row + (BAR + 1) * i;
      return [
        text(left - 5, y + 9, `${figure(of(result))}×`, `${END} font-size="10"`),
        box(left, y, length(of(result)), BAR, colour),
      ];
    }),
  ]);

  const title = "Times better than the best peer (1× is a tie)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${title}</title>`,
    box(0, 0, width, height, "#fff"),
    text(left, 24, title, ' font-size="15" font-weight="600"'),
    ...legend,
    ...grid,
    ...bars,
    line(1, INK),
    text(width - MARGIN, height - 10, describeMachine(machine), `${END} fill="#59636e"`),
    "</svg>\n",
  ].join("\n");
}
