import { handleOf } from '../../adapters/store/people.ts'
import type { ReadingList } from '../../core/challenges/list.ts'
import { promptOf, type Shape } from '../../core/challenges/shape.ts'
import { describeShape } from '../../core/challenges/shape-record.ts'
import { bookLine, counted, quoted } from '../../core/plain-text.ts'
import { moment } from '../../core/time.ts'
import type { Uses } from '../context.ts'
import type { EditEffects } from './edit-effects.ts'

const HALF_A_YEAR = 182

/** In English, for the terminal and the desk alike. */
export function changesBetween(
  ctx: Uses<'db' | 'settings'>,
  before: ReadingList,
  after: ReadingList,
): string[] {
  const field = (name: string, text: (list: ReadingList) => string): string[] =>
    text(before) === text(after) ? [] : [`${name}: ${text(after)} (was ${text(before)})`]
  const items = (name: string, texts: (list: ReadingList) => string[]): string[] => {
    const [old, fresh] = [new Set(texts(before)), new Set(texts(after))]
    return [
      ...[...old.difference(fresh)].map((text) => `Remove ${name}: ${text}`),
      ...[...fresh.difference(old)].map((text) => `Add ${name}: ${text}`),
    ]
  }
  const lines = [
    ...field('Title', ({ title }) => quoted(title)),
    ...field('Description', ({ description }) => (description ? quoted(description) : 'none')),
    ...field('Due', ({ due }) => moment(due, ctx.settings.timeZone)),
    ...field('From', ({ shape }) =>
      shape.from === undefined ? 'any time' : moment(shape.from, ctx.settings.timeZone),
    ),
    ...(before.shape.goal === after.shape.goal && before.shape.kind === after.shape.kind
      ? []
      : field('Goal', ({ shape, books }) => describeShape(shape, books.length))),
    ...promptChanges(before.shape, after.shape),
    ...items('book', ({ books }) => books.map(bookLine)),
    ...items('librarian', ({ librarians }) => librarians.map((did) => handleOf(ctx, did))),
  ]
  return lines.length > 0 ? lines : ['Only the order or spelling of what it holds.']
}

function promptChanges(before: Shape, after: Shape): string[] {
  const removed = before.prompts.filter(({ id }) => !promptOf(after, id))
  const changed = after.prompts.flatMap(({ id, text }, index) => {
    const old = promptOf(before, id)
    const name = `#${index + 1} ${quoted(text)}`
    if (!old) return `Add prompt: ${name}`
    if (old.text !== text)
      return `Reword prompt: ${name} (was #${old.number} ${quoted(old.text)}, and keeps its stamps)`
    return old.number === index + 1 ? [] : `Move prompt: ${name} (was #${old.number})`
  })
  return [
    ...removed.map(
      ({ text }) => `Remove prompt: ${quoted(text)} (its stamps stay valid, and readers can move them)`,
    ),
    ...changed,
  ]
}

/** What the lines of `changesBetween` make look worse than it is. */
export function reassurancesOf({ respellings, stampsRegained }: EditEffects): string[] {
  return [
    ...respellings.map(({ from, to }) => `${bookLine(from)} keeps its claims and stamps as ${bookLine(to)}.`),
    ...(stampsRegained > 0 ? [`${counted(stampsRegained, 'stamp')} will count again.`] : []),
  ]
}

export function warningsOf(effects: EditEffects, howToAddBot: string): string[] {
  const { stampsLost, losesSigner, claimsEnded, closes, daysLater, canSign, corrections, changesPolicy } =
    effects
  return [
    stampsLost > 0 && `With this change, ${counted(stampsLost, 'stamp')} will no longer be valid.`,
    losesSigner &&
      'A stamp counts only while the librarian who signed it is on the list. To keep theirs, leave them on.',
    claimsEnded > 0 && `With this change, ${counted(claimsEnded, 'open claim')} will end.`,
    closes && 'That due date has passed, so the list will close at once.',
    daysLater > HALF_A_YEAR &&
      `That is ${daysLater} days later than before. A date with no year means the next such day.`,
    ...corrections.map(
      ({ from, to }) =>
        `${bookLine(to)} is taken for a correction of ${bookLine(from)}, and gets its claims and stamps. If it is another book, add it first, and remove the other in a second edit.`,
    ),
    !canSign && `The bot will not be able to sign stamps for this list. To let it, ${howToAddBot}.`,
    changesPolicy && 'config/policy.yaml has rules under the new title, and the list will take them on.',
  ].filter((line) => line !== false)
}
