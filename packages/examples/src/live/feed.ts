import { EventEmitter, once } from "node:events";
import type { ServerEvent } from "endpoints-ts";

/** The latest items, numbered so that a reader can resume where it stopped. */
export class Feed<Item> {
  readonly #kept: { id: number; data: Item }[] = [];
  readonly #changes = new EventEmitter().setMaxListeners(0);
  // Counting from the clock keeps the ids rising when the server is started again.
  #lastId = Date.now();

  add(data: Item): void {
    this.#kept.push({ id: ++this.#lastId, data });
    if (this.#kept.length > 100) this.#kept.shift();
    this.#changes.emit("add");
  }

  /** The kept items after an id, then each new one, until the signal fires. */
  async *after(id: string | undefined, signal: AbortSignal): AsyncIterable<ServerEvent<Item>> {
    for (let seen = Number(id) || 0; ; ) {
      const next = this.#kept.find((item) => item.id > seen);
      if (next === undefined) await once(this.#changes, "add", { signal });
      else {
        seen = next.id;
        yield { id: `${seen}`, data: next.data };
      }
    }
  }
}
