/**
 * A cache of what was most recently asked for.
 * @template Value
 * @extends {Map<string, Value>}
 */
export class Recent extends Map {
  #room;

  /** @param {number} room */
  constructor(room) {
    super();
    this.#room = room;
  }

  /** @type {(key: string, make: () => Value) => Value} */
  obtain(key, make) {
    const value = this.get(key) ?? make();
    // A map keeps its keys in the order of their insertion.
    this.delete(key);
    this.set(key, value);
    for (const old of [...this.keys()].slice(0, -this.#room)) this.delete(old);
    return value;
  }
}
