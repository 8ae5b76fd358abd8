import { MINOR_WORDS } from '../../books/vocabulary.ts'
import { splitWords, type Word } from '../../books/words.ts'
import { oneOf, roleOf } from './lexicon.ts'

export interface Post {
  words: Word[]
  /** The punctuation before each word, and after the last. */
  gaps: string[]
  /** The quotation that each word stands in, if any. */
  quotes: (Quote | undefined)[]
  /** False in lower case, ALL CAPS or Title Case, where a capital does not mark a title. */
  cased: boolean
}

export interface Quote {
  start: number
  end: number
}

/** Stands for any @handle. */
const HANDLE = 'someone'

/** No post on the network is longer. */
const LONGEST = 3000
const LINK =
  /\b(?:https?:\/\/|at:\/\/|www\.)\S+|(?<![\w@.-])[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){0,4}\.(?:[a-z]{2,10}\/\S*|(?:com|org|net|buzz|social|app|blog)\b)/g

export function parsePost(text: string): Post {
  const { words, end } = splitWords(
    text
      .slice(0, LONGEST)
      .replace(/(?<!\w)@[\w-]+(?:\.[\w-]+)*/g, `@${HANDLE}`)
      .replace(LINK, ' 🔗 ')
      .replace(/\[x\]/gi, '✅')
      .replace(/\[ \]/g, '☐')
      // Half a star is no half of a book.
      .replace(/(?<=[⭐★🌟]\uFE0F? ?)(?:[½¼¾]|1\/2\b|\.\d+)/gu, '')
      .replace(/(?<=\b[1-4]) ?[½¼¾](?= ?(?:stars?|[⭐★🌟/]))/giu, '.5')
      .replace(/(?<=\s)\/s\b/, '. jk'),
  )
  const gaps = [...words.map((word) => word.gap), end]
  return { words, gaps, quotes: quotesIn(gaps), cased: isCased(words) }
}

export function isHandle({ text, gap }: Word): boolean {
  return text === HANDLE && gap.endsWith('@')
}

export function isCapitalised(word: Word | undefined): boolean {
  return word !== undefined && /^\p{Lu}/u.test(word.raw) && !/^I('|$)/.test(word.raw)
}

export function isShouted({ raw }: Word): boolean {
  return raw.length > 1 && raw === raw.toUpperCase()
}

export function isPossessive(word: Word | undefined): boolean {
  return word !== undefined && /'s$/i.test(word.raw)
}

/** Whether nothing but spaces, or a hyphen, stands before the word at `i`. */
export function isJoined({ words }: Post, i: number): boolean {
  return i > 0 && /^(?: *|-)$/.test(words[i]?.gap ?? '.')
}

/** Whether the word at `i` has a capital that the start of a sentence does not explain. */
export function standsOut(post: Post, i: number): boolean {
  return post.cased && i > 0 && isCapitalised(post.words[i]) && !/[.!?\n]/.test(post.gaps[i] ?? '')
}

function isCased(words: Word[]): boolean {
  const telling = words.filter(
    (word) => !MINOR_WORDS.has(word.text) && !word.tag && !isHandle(word) && /^\p{L}/u.test(word.raw),
  )
  if (!telling.some(isCapitalised)) return false
  if (telling.some(({ raw }) => /^\p{Ll}/u.test(raw))) return true
  const verb = telling.find((word) => oneOf(roleOf(word), 'finished', 'done', 'read'))
  return verb === undefined
    ? !telling.every(isShouted)
    : !isShouted(verb) && !/^ +$/.test(verb === words[0] ? '' : verb.gap)
}

/** Pairs quotation marks. The innermost pair wins, and a mark with no partner quotes nothing. */
function quotesIn(gaps: string[]): (Quote | undefined)[] {
  const quotes = Array<Quote | undefined>(gaps.length - 1).fill(undefined)
  const open: { start: number; single: boolean }[] = []
  const mark = (quote: Quote): void => {
    for (let i = quote.start; i < quote.end; i++) quotes[i] ??= quote
  }
  gaps.forEach((gap, i) => {
    for (const { 0: sign, index } of gap.matchAll(/["“”„«»「」『』《》']/g)) {
      const single = sign === "'"
      const startsWord =
        !/\s/.test(gap.slice(index)) && i < gaps.length - 1 && (i === 0 || /[\s:(]/.test(gap.slice(0, index)))
      const opens = /[„«「『《]/.test(sign) || (startsWord && sign !== '”')
      const partner = opens ? -1 : open.findLastIndex((quote) => quote.single === single)
      if (partner >= 0) mark({ start: open.splice(partner)[0]?.start ?? i, end: i })
      else if (opens || sign === '“') open.push({ start: i, single })
    }
    if (i === 0 ? /(^|\n) *>/.test(gap) : /\n *>/.test(gap)) {
      const end = gaps.findIndex((later, j) => j > i && later.includes('\n'))
      mark({ start: i, end: end < 0 ? quotes.length : end })
    }
  })
  return quotes
}
