import { respell } from './frames.ts'
import { BOOKS, type Library } from './library.ts'

/** Four real claims as frames, each spelled its own way, for a bot that hears nothing but the flood. */
export async function claimsToPlant(library: Library, books = BOOKS) {
  const claims = []
  for (const book of books) claims.push(await library.claim(await library.newReader(book)))
  return {
    planted: claims.map(({ event }, way) => respell(event, way)),
    answered: Promise.all(claims.map(({ answered }) => answered)),
  }
}
