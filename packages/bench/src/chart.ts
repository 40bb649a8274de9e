import type { Table } from "./table.js";

const LABELS = 190;
const PANEL = 150;
const ROW = 22;

/** A bar for each cell of a table of ratios, one panel a column, with ours in colour. */
export function chart({ columns, rows: all }: Table): string {
  const rows = all.filter(([name]) => !/baseline again|1,000 routes/.test(`${name}`));
  const ratios = rows.map(([, ...cells]) => cells.map(Number.parseFloat));
  const scale = (PANEL - 50) / Math.max(...ratios.flat());
  const text = (x: number, y: number, content: string, more = ""): string =>
    `<text x="${x.toFixed(0)}" y="${y}"${more}>${content}</text>`;
  const marks = rows.flatMap(([name = ""], row) => {
    const y = 56 + row * ROW;
    const fill = name.startsWith("endpoints-ts") ? "#1f6feb" : "#afb8c1";
    const bars = (ratios[row] ?? []).map((ratio, column) => {
      const x = LABELS + column * PANEL;
      const bar = `<rect x="${x}" y="${y}" width="${(ratio * scale).toFixed(0)}" height="15" fill="${fill}"/>`;
      return bar + text(x + ratio * scale + 5, y + 12, ratio.toFixed(2));
    });
    return [text(LABELS - 10, y + 12, name, ' text-anchor="end"'), ...bars];
  });
  const heads = columns.map((key, column) => text(LABELS + column * PANEL, 46, key));
  const size = `width="${LABELS + columns.length * PANEL}" height="${66 + rows.length * ROW}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<title>Server CPU per request</title>
<rect ${size} fill="#fff"/>
${text(12, 20, "CPU per request, relative to Fastify with no validation. Shorter is better.", ' font-weight="bold"')}
${[...heads, ...marks].join("\n")}
</svg>
`;
}
