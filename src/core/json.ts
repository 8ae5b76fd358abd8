/** An object from outside. Any field can hold anything. */
export type Fields = Record<string, unknown>

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function stringOf(value: unknown): string {
  return typeof value === 'string' ? value.trim() : ''
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}
