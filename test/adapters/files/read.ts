import { readBooks } from '../../../src/adapters/files/read-books.ts'

export const read = (content, options = {}) => readBooks(Buffer.from(content), options)

/** Books as `[title, authors]`, which keeps the tables of cases short. */
export const pairs = async (content, options = {}) =>
  (await read(content, options)).books.map(({ title, authors }) => [title, authors])

export const notes = async (content, options = {}) => (await read(content, options)).notes.join('\n')

export const THREE = [
  ['Dune', 'Frank Herbert'],
  ['Les Misérables', 'Victor Hugo'],
  ['1984', 'George Orwell'],
]
