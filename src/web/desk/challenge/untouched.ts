import { digest } from '../../../core/digest.ts'

// A form says what it held at first. Only what was typed over that is a change, so an old tab undoes no newer edit.

type Fields = Record<string, string>

const markOf = (name: string, value: string): string =>
  digest(`${name} ${value.replaceAll('\r\n', '\n').trim()}`).slice(0, 11)

/** For the hidden field `untouched`. */
export function marksOf(fields: Fields): string {
  return Object.entries(fields)
    .map(([name, value]) => markOf(name, value))
    .join(' ')
}

export function withoutUntouched({ untouched = '', ...fields }: Fields): Fields {
  const marks = new Set(untouched.split(' '))
  return Object.fromEntries(Object.entries(fields).filter(([name, value]) => !marks.has(markOf(name, value))))
}
