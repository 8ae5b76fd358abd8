import { paperReaders, state } from '../../adapters/store/index.ts'
import type { PaperReader } from '../../adapters/store/paper-readers.ts'
import { goalOf, HIGHEST_GOAL, linesOf } from '../../core/challenges/shape.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { cleanText, counted, looseKey, quote } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'
import type { Uses } from '../context.ts'

const LONGEST_NAME = 100

export interface PaperStanding extends PaperReader {
  finished: boolean
}

/** The most that one reader's log can hold. */
export function paperLimitsOf({ shape, slots }: ServedList): { books: number; lines: number } {
  return {
    books: shape.kind === 'any' ? HIGHEST_GOAL : slots.length || shape.prompts.length,
    lines: linesOf(shape, new Set(shape.prompts.map(({ id }) => id))).length,
  }
}

/** As they count on the challenge as it now is. What was noted stays, in case an edit is taken back. */
export function paperReadersOf({ db }: Uses<'db'>, list: ServedList): PaperStanding[] {
  const [most, goal] = [paperLimitsOf(list), goalOf(list.shape, list.slots.length)]
  return paperReaders.onList(db, list.uri).map((reader) => ({
    ...reader,
    books: Math.min(reader.books, most.books),
    lines: reader.books >= most.books ? most.lines : Math.min(reader.lines, most.lines),
    finished: reader.books >= goal,
  }))
}

/** Adds a reader, or with an `id` corrects one. */
export function notePaperReader(
  ctx: Uses<'db' | 'now'>,
  list: ServedList,
  { id, books, lines, ...given }: { id?: number; name: string; books: number; lines: number },
): void {
  const [name, most] = [cleanText(given.name), paperLimitsOf(list)]
  if (!looseKey(name) || name.length > LONGEST_NAME)
    throw new UserError(`Give a name or a card number, of up to ${LONGEST_NAME} characters.`)
  if (!Number.isInteger(books) || books < 1 || books > most.books)
    throw new UserError(`Give the books as a whole number from 1 to ${most.books.toLocaleString('en')}.`)
  if (!Number.isInteger(lines) || lines < 0 || lines > most.lines)
    throw new UserError(`Give the lines as a whole number from 0 to ${most.lines}.`)
  ctx.db.transaction(() => {
    const named = paperReaders.onList(ctx.db, list.uri).filter((reader) => reader.name !== null)
    // Twice on the list would be twice in the draw.
    const twin = named.find((reader) => reader.id !== id && looseKey(reader.name ?? '') === looseKey(name))
    if (twin)
      throw new UserError(
        `${quote(twin.name ?? '')} is noted already, with ${counted(twin.books, 'book')}. Change that entry below, or add something to the name that tells two people apart.`,
      )
    const reader = { list: list.uri, name, books, lines, notedAt: ctx.now() }
    if (id === undefined) return paperReaders.add(ctx.db, reader)
    if (!named.some((one) => one.id === id)) throw new UserError('That reader has been removed or erased.')
    paperReaders.update(ctx.db, { ...reader, id })
  })
}

/** With their figures. False if they were not there. */
export function removePaperReader({ db }: Uses<'db'>, list: ServedList, id: number): boolean {
  state.set(db, 'sweep-due', true)
  return paperReaders.remove(db, list.uri, id)
}

/** Their figures stay in the report, and they are in no further draw. Returns how many there were. */
export function erasePaperNames({ db }: Uses<'db'>, list: { uri: string }): number {
  state.set(db, 'sweep-due', true)
  return paperReaders.eraseNames(db, list.uri)
}
