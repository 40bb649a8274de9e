import type { Finding } from "./change.js";

/** What differs at one level of two schemas, and the ways down. Recursion makes this a graph. */
export class Level {
  readonly findings: Finding[] = [];
  #ways: { readonly step: string; readonly open: () => Level; level?: Level }[] = [];

  /** Adds a level below, which is compared only when a walk gets there. */
  add(step: string, open: () => Level): void {
    this.#ways.push({ step, open });
  }

  /** Each finding from here down, once, at the shortest path that leads to it from `place`. */
  collect(place: string): Finding[] {
    return [...this.#reach(place)].flatMap(([level, path]) =>
      level.findings.map((finding) => ({ ...finding, place: path + finding.place })),
    );
  }

  /**
   * Forgets the ways that lead to no finding, so that the next operation to use these schemas
   * does not walk them all again. Every level must be complete by then.
   */
  prune(): void {
    const levels = [...this.#reach("").keys()];
    const above = new Map(levels.map((level): [Level, Level[]] => [level, []]));
    for (const level of levels) {
      for (const way of level.#ways) if (way.level) above.get(way.level)?.push(level);
    }
    const changed = new Set(levels.filter(({ findings }) => findings.length > 0));
    for (const level of changed) for (const parent of above.get(level) ?? []) changed.add(parent);
    for (const level of levels) {
      level.#ways = level.#ways.filter((way) => way.level && changed.has(way.level));
    }
  }

  #reach(place: string): Map<Level, string> {
    // A map's iterator visits the entries added on the way, which makes this breadth-first.
    const paths = new Map<Level, string>([[this, place]]);
    for (const [level, path] of paths) {
      for (const way of level.#ways) {
        way.level ??= way.open();
        if (!paths.has(way.level)) paths.set(way.level, path + way.step);
      }
    }
    return paths;
  }
}
