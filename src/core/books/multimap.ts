export class Multimap<Key, Value> {
  readonly #values = new Map<Key, Value[]>()

  add(key: Key, value: Value): void {
    const values = this.#values.get(key)
    if (!values) this.#values.set(key, [value])
    else if (values.at(-1) !== value) values.push(value)
  }

  get(key: Key): readonly Value[] {
    return this.#values.get(key) ?? []
  }
}
