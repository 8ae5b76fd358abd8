import { distance } from 'fastest-levenshtein'
import { DateTime } from 'luxon'
import { digest } from '../digest.ts'
import { cleanText, counted, looseKey, quote } from '../plain-text.ts'
import { instantOf } from '../time.ts'
import { UserError } from '../user-error.ts'
import {
  BINGO_SIZES,
  goalOf,
  gridOf,
  HIGHEST_GOAL,
  LONGEST_PROMPT,
  MOST_PROMPTS,
  type Prompt,
  type Shape,
  type ShapeField,
} from './shape.ts'
import { parseStartDate } from './typed-date.ts'

/** What a librarian says of a challenge's shape. What is left out stays as it was. */
export interface ShapeOrder {
  kind?: Shape['kind']
  goal?: number | 'all'
  /** Null removes it. */
  from?: Date | null
  prompts?: string[]
}

/** An open shape starts on the day that it is made unless it says otherwise, so that an old shelf earns nothing. */
export function startFor(
  kind: Shape['kind'],
  typed: string | undefined,
  at: { due: Date; timeZone: string; now: Date },
): Date | undefined {
  const { due, timeZone, now } = at
  const inZone = (date: Date): DateTime => DateTime.fromJSDate(date, { zone: timeZone })
  if (typed === undefined) return kind === 'list' ? undefined : inZone(now).startOf('day').toJSDate()
  const ahead = ['yesterday', 'today', 'tomorrow'].indexOf(typed.trim().toLowerCase())
  if (ahead >= 0)
    return inZone(now)
      .plus({ days: ahead - 1 })
      .startOf('day')
      .toJSDate()
  if (/\d{4}/.test(typed) || !/\d/.test(typed)) return parseStartDate(typed, timeZone, now)
  // With no year, it is the last such day before the due date.
  const inYear = (year: number): Date => parseStartDate(`${typed} ${year}`, timeZone, now)
  const { year } = inZone(due)
  return inYear(year) < due ? inYear(year) : inYear(year - 1)
}

/** The field for a list record, or none for a plain list. Throws, with the remedy, for one that could not be played. */
export function shapeFieldFor(
  order: ShapeOrder,
  list: { books: number; due: number | undefined },
  before: ShapeField = { kind: 'list' },
): ShapeField | undefined {
  const { kind: was, goal: oldGoal, from: oldFrom, prompts: current = [], retired = [], ...others } = before
  const { kind = was } = order
  const goal = order.goal === 'all' ? undefined : (order.goal ?? (kind === was ? oldGoal : undefined))
  const from = order.from === undefined ? oldFrom : order.from?.toISOString()
  const texts =
    kind === 'prompts' || kind === 'bingo' ? (order.prompts ?? current.map(({ text }) => text)) : []
  checkPrompts(kind, texts)
  checkGoal(kind, goal, kind === 'list' ? list.books : texts.length)
  if ((instantOf(from) ?? -Infinity) >= (list.due ?? Infinity))
    throw new UserError(
      'The start is after the due date, or at it. Choose an earlier start (--from), or a later due date.',
    )

  const prompts = withIds(texts.map(cleanText), current, retired)
  // Kept so that a prompt which is put back finds its stamps again.
  const gone = [...retired, ...current].filter(({ id }) => !prompts.some((prompt) => prompt.id === id))
  const field = {
    ...others,
    kind,
    ...(goal !== undefined && { goal }),
    ...(from !== undefined && { from }),
    ...(prompts.length > 0 && { prompts }),
    ...(gone.length > 0 && { retired: gone.slice(-2 * MOST_PROMPTS) }),
  }
  return kind === 'list' && Object.keys(field).length === 1 ? undefined : field
}

function checkPrompts(kind: Shape['kind'], texts: string[]): void {
  const { length } = texts
  if (kind === 'bingo' && !BINGO_SIZES.includes(length))
    throw new UserError(
      `A bingo card takes 9, 16 or 25 prompts, or 8 or 24 around a free centre, and this has ${length}. Add or remove some, or make it a challenge of prompts (--prompts).`,
    )
  if (kind === 'prompts' && (length === 0 || length > MOST_PROMPTS))
    throw new UserError(
      `A challenge takes from 1 to ${MOST_PROMPTS} prompts, one to a line, and this has ${length}.`,
    )
  texts.forEach((text, index) => {
    if (!cleanText(text)) throw new UserError(`Prompt ${index + 1} is empty. Give it some words.`)
    if (text.length > LONGEST_PROMPT)
      throw new UserError(
        `Prompt ${index + 1} (${quote(text)}) is longer than ${LONGEST_PROMPT} characters. Shorten it.`,
      )
  })
}

function checkGoal(kind: Shape['kind'], goal: number | undefined, count: number): void {
  if (kind === 'any' && !(goal !== undefined && goal >= 1 && goal <= HIGHEST_GOAL))
    throw new UserError(`Say how many books complete it, from 1 to ${HIGHEST_GOAL}, as in --any 5.`)
  if (kind === 'any' || goal === undefined) return
  if (kind === 'bingo')
    throw new UserError(
      'A bingo is complete with a full card, and its lines are counted. Leave out the goal (--goal).',
    )
  if (!Number.isInteger(goal) || goal < 1 || goal > count)
    throw new UserError(
      `The goal is ${goal}, and the challenge has ${counted(count, kind === 'list' ? 'book' : 'prompt')}. Choose a goal (--goal) from 1 to ${count}.`,
    )
}

/**
 * A prompt keeps its id if its words are the same, or else are much alike, or else if it is what is left in the place of
 * the old one. So rewording and reordering, even at once, move no stamp to another prompt.
 */
function withIds(texts: string[], current: Prompt[], retired: Prompt[]): Prompt[] {
  const spare = new Set([...current, ...retired])
  const ids = new Map<number, string>()
  const assign = (index: number, old: Prompt | undefined): void => {
    if (old && !ids.has(index) && spare.delete(old)) ids.set(index, old.id)
  }
  texts.forEach((text, index) =>
    assign(
      index,
      spare.values().find((old) => old.text === text),
    ),
  )
  const fresh = [...texts.keys()].filter((index) => !ids.has(index))
  const replaced = current.filter((old) => spare.has(old))
  const wordsOf = tellingAmong(current)
  const [telling, formerly] = [texts.map(wordsOf), new Map(replaced.map((old) => [old, wordsOf(old.text)]))]
  const pairs = fresh
    .flatMap((index) =>
      replaced.map((old) => ({
        index,
        old,
        likeness: likenessOf(telling[index] ?? [], formerly.get(old) ?? []),
      })),
    )
    .filter(({ likeness }) => likeness >= 0.5)
  for (const { index, old } of pairs.sort((a, b) => b.likeness - a.likeness)) assign(index, old)
  if (texts.length === current.length) {
    for (const index of fresh) assign(index, current[index])
    const left = replaced.filter((old) => spare.has(old))
    for (const index of fresh) if (!ids.has(index)) assign(index, left.shift())
  }
  const taken = new Set([...current, ...retired].map(({ id }) => id))
  return texts.map((text, index) => {
    let id = ids.get(index)
    for (let again = 0; id === undefined; again++) {
      const next = digest(`${again} ${text}`).slice(0, 8)
      if (!taken.has(next)) taken.add((id = next))
    }
    return { id, text }
  })
}

/** A prompt's words, leaving out such as "a book", which many of these hold. */
function tellingAmong(all: Prompt[]): (text: string) => string[] {
  const wordsIn = (text: string): string[] => text.split(/\s+/).map(looseKey).filter(Boolean)
  const uses = Map.groupBy(
    all.flatMap(({ text }) => [...new Set(wordsIn(text))]),
    (word) => word,
  )
  return (text) =>
    wordsIn(text).filter((word) => (uses.get(word)?.length ?? 0) <= Math.max(1, all.length / 5))
}

/** By the share of their words in common, or of their letters where a script has no spaces. */
function likenessOf(ours: string[], theirs: string[]): number {
  const shared = ours.filter((word) => theirs.some((other) => distance(word, other) <= word.length / 4))
  const byWords = shared.length / Math.max(1, Math.min(ours.length, theirs.length))
  const [one, other] = [ours.join(''), theirs.join('')]
  return Math.max(byWords * 0.9, 1 - distance(one, other) / Math.max(1, one.length, other.length) - 0.2)
}

/** For a librarian, in the terminal and at the desk. */
export function describeShape(shape: Shape, books: number): string {
  const [goal, side] = [goalOf(shape, books), gridOf(shape).length]
  if (shape.kind === 'any') return `Any ${counted(goal, 'book')}`
  if (shape.kind === 'bingo')
    return `Bingo, ${side} by ${side}${goal < side * side ? ' with a free centre' : ''}`
  const total = shape.kind === 'list' ? books : shape.prompts.length
  return `${goal < total ? `${goal} of ` : ''}${counted(total, shape.kind === 'list' ? 'book' : 'prompt')}`
}
