import { hash } from 'node:crypto'

/** Tells a text from others without holding it, so that it can outlive a reader who asks to be forgotten. */
export function digest(key: string): string {
  return hash('sha256', key, 'base64url').slice(0, 22)
}
