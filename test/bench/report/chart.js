// The charts of docs/performance.md: two bars for each result.
import { describeMachine, figure } from "./format.js";

const WIDTH = 880;
const LEFT = 310;
const RIGHT = 60;
const TOP = 64;
const ROW = 32;
const BAR = 11;
const [BLUE, ORANGE] = ["#0969da", "#d4820a"];

export const ROW_SERIES = [
  { name: "speed", colour: BLUE, of: (result) => result.speed },
  { name: "memory", colour: ORANGE, of: (result) => result.memory.ratio },
];

export const PROGRAM_SERIES = [
  { name: "plain", colour: ORANGE, of: (result) => result.plain },
  { name: "tuned", colour: BLUE, of: (result) => result.tuned },
];

const escape = (content) => content.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const text = (x, y, content, more = "") =>
  `<text x="${x}" y="${y}"${more}>${escape(content)}</text>`;
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;

export function chartSvg(machine, results, series) {
  const bottom = TOP + ROW * results.length;
  const height = bottom + 48;
  const most = Math.ceil(
    Math.max(2, ...results.flatMap((each) => series.map(({ of }) => of(each)))),
  );
  const length = (ratio) => Math.round((Math.max(0, ratio) / most) * (WIDTH - LEFT - RIGHT));

  const grid = [];
  for (let n = 1; n <= most; n += Math.ceil(most / 12)) {
    grid.push(
      box(LEFT + length(n), TOP - 6, 1, bottom - TOP + 6, n === 1 ? "#1f2328" : "#d8dee4"),
      text(LEFT + length(n), bottom + 14, `${n}×`, ' text-anchor="middle"'),
    );
  }
  const legend = series.flatMap(({ name, colour }, i) => [
    box(LEFT + 90 * i, 36, BAR, BAR, colour),
    text(LEFT + 90 * i + 16, 46, name),
  ]);
  const bars = results.flatMap((result, row) => [
    text(LEFT - 10, TOP + ROW * row + 16, result.title, ' text-anchor="end"'),
    ...series.flatMap(({ colour, of }, i) => {
      const y = TOP + ROW * row + (BAR + 1) * i;
      const width = length(of(result));
      return [
        box(LEFT, y, width, BAR, colour),
        text(LEFT + width + 4, y + 9, figure(of(result)), ' font-size="10"'),
      ];
    }),
  ]);

  const title = "Times better than the best peer (1× is a tie)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    box(0, 0, WIDTH, height, "#fff"),
    text(LEFT, 24, title, ' font-size="15" font-weight="600"'),
    ...legend,
    ...grid,
    ...bars,
    text(WIDTH - 12, height - 10, describeMachine(machine), ' text-anchor="end" fill="#59636e"'),
    "</svg>\n",
  ].join("\n");
}
