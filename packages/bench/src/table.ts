import type { Cost } from "./rounds.js";

export interface Table {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function markdown({ title, columns, rows }: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line([title, ...columns]),
    line(["---", ...columns.map(() => "--:")]),
    ...rows.map(line),
  ].join("\n");
}

/** A row for each contender and a column for each workload. The baseline shows its own time too. */
export function costTable(
  title: string,
  names: readonly string[],
  costs: Readonly<Record<string, Cost[]>>,
): Table {
  const cell = ({ ratio, microseconds }: Cost, isBaseline: boolean): string =>
    ratio.toFixed(2) + (isBaseline ? ` (${Number(microseconds.toPrecision(3))} µs)` : "");
  const rows = names.map((name, at) => [
    name,
    ...Object.values(costs).map((column) => cell(column[at] as Cost, at === 0)),
  ]);
  return { title, columns: Object.keys(costs), rows };
}
