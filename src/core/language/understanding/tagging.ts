import { MINOR_WORDS } from '../../books/vocabulary.ts'
import { textOf } from '../../books/words.ts'
import { PATTERNS, WORD } from './english/patterns.ts'
import { CUES, is, isPast, oneOf, phraseAt, type Role, roleOf } from './lexicon.ts'
import type { Mention } from './mentions.ts'
import { type Piece, says } from './pieces.ts'
import { isCapitalised, isHandle, isJoined, isPossessive, isShouted, type Post, standsOut } from './post.ts'

const SIGNS: [RegExp, Role][] = [
  [/^\n/, 'line'],
  [/^\?/, 'question-mark'],
  [/^[.!。]/, 'stop'],
  [/^[:=→>➡👉]/u, 'colon'],
  [/^[✅✔☑✓🗸🏁]/u, 'tick'],
  [/^[⭐★🌟]/u, 'rating'],
  [/^[❌✗✘✖🚫☐⬜🔲⏳⌛🔜]/u, 'planned'],
  [/^\+/, 'and'],
  [/^[,;()[\]|/•·–—、\p{Extended_Pictographic}-]/u, 'pause'],
]

/** Gives every stretch of a post its role. The words of a title have none of their own. */
export function piecesOf(post: Post, mentions: readonly Mention[]): Piece[] {
  const { words, gaps } = post
  const pieces: Piece[] = []
  let next = 0
  for (let at = 0; at <= words.length;) {
    const title = pieces.at(-1)?.mention
    const gap = gaps[at] ?? ''
    const isInsideWord = !title && at > 0 && at < words.length && /^[-/.]$/.test(gap)
    if (!isInsideWord)
      pieces.push(
        ...signsIn(
          title?.ownMark
            ? gap.replace(title.ownMark, /^. \p{Lu}/u.test(gap + words[at]?.raw) ? ',' : '')
            : gap,
          pieces.at(-1)?.role === 'number',
        ),
      )
    if (at === words.length) break
    const mention = mentions[next]?.start === at ? mentions[next++] : undefined
    const { role, end } = mention
      ? { role: 'mention' as const, end: mention.end }
      : readPhrase(post, at, mentions[next]?.start ?? words.length, pieces)
    const own = words.slice(at, end)
    const quote = post.quotes[at]
    const quoted = quote !== undefined && (!mention || quote.start < at || quote.end > end)
    // A hashtag that is no title and no verb is only a label.
    const isLabel =
      own[0]?.tag !== undefined &&
      !mention &&
      pieces.at(-1)?.role !== 'finished' &&
      !oneOf(role, 'finished', 'done', 'begun', 'planned', 'quit', 'medium')
    pieces.push({
      role: isLabel ? 'interjection' : role,
      text: own.map((word) => word.text).join(' '),
      words: own,
      quoted,
      mention,
    })
    at = end
  }
  return pieces
}

function signsIn(gap: string, followsNumber: boolean): Piece[] {
  const signs: Piece[] = []
  // A single star is an ornament.
  const isOrnament = gap.match(/[⭐★🌟☆]/gu)?.length === 1 && !followsNumber
  for (const sign of gap.replace(/\.{2,}/g, ',').replace(/[⭐★🌟]/u, isOrnament ? ',' : '$&')) {
    const role = SIGNS.find(([pattern]) => pattern.test(sign))?.[1]
    if (role && role !== signs.at(-1)?.role) signs.push({ role, text: sign, words: [], quoted: false })
  }
  return signs
}

function readPhrase(post: Post, at: number, limit: number, before: Piece[]): { role: Role; end: number } {
  const phrase = fractionAt(post, at, limit) ?? phraseAt(post.words, at, limit)
  const word = post.words[at]
  const previous = before.findLast(
    (piece, i) => i < before.length - 2 || !oneOf(piece.role, 'colon', 'determiner'),
  )
  const nameEnd = CUES.has(previous?.role) ? endOfName(post, at, limit, phrase) : at
  if (nameEnd > at) return { role: 'name', end: nameEnd }
  const completion = completionAt(post, at, limit, phrase, before)
  if (completion) return { role: 'finished', end: completion }
  if (!word || phrase.end > at + 1) return phrase
  // Before "finished", "I'd" is "I had".
  if (
    is(word, WORD.id) &&
    PATTERNS.hadFinished.test(textOf(post.words.slice(at + 1, Math.min(limit, at + 3))))
  )
    return { role: 'self', end: at + 1 }
  // Handles at the start only address the post.
  if (
    isHandle(word) &&
    before.length === 0 &&
    (phraseAt(post.words, at + 1).role === 'self' || limit === at + 1)
  )
    return { role: 'interjection', end: at + 1 }
  if (before.at(-1)?.mention && !is(before.at(-2), WORD.put) && PATTERNS.doneParticle.test(word.text))
    return { role: 'done', end: at + 1 }
  if (
    phrase.role === 'other' &&
    isPossessive(word) &&
    oneOf(phraseAt(post.words, at + 1).role, 'book', 'praise')
  )
    return { role: 'determiner', end: at + 1 }
  // "Finished my holiday read"
  if (phrase.role === 'read' && before.at(-2)?.role === 'determiner' && CUES.has(before.at(-3)?.role))
    return { role: 'book', end: at + 1 }
  if (phrase.role !== 'unknown') return phrase
  // Readers coin their own ways of getting through a book.
  const isThrough = at + 1 < limit && is(post.words[at + 1], PATTERNS.through)
  if (isThrough && is(word, PATTERNS.pastTense)) return { role: 'finished', end: at + 2 }
  const owner = isPossessive(word) ? roleOf({ ...word, text: word.text.slice(0, -1) }) : 'unknown'
  // "My wife's copy", but "my wife's just finished".
  if (owner !== 'unknown')
    return {
      role: oneOf(phraseAt(post.words, at + 1).role, 'adverb', 'finished', 'done') ? owner : 'determiner',
      end: at + 1,
    }
  if (is(word, PATTERNS.stretchedAnd)) return { role: 'and', end: at + 1 }
  if (/(\p{L})\1\1/u.test(word.text)) return { role: 'interjection', end: at + 1 }
  return standsOut(post, at)
    ? { role: 'name', end: at + 1 }
    : PATTERNS.adverbLike.test(word.text) && word.text.length > 6
      ? { role: 'adverb', end: at + 1 }
      : phrase
}

/** Where a completion ends that no list could hold: "wept my way to the end of", "told to read Dune, and I did". */
function completionAt(
  { words }: Post,
  at: number,
  limit: number,
  phrase: { role: Role; end: number },
  before: Piece[],
): number | undefined {
  if (phrase.role === 'perhapsFinished' && is(words[phrase.end - 1], WORD.did)) {
    const title = before.findLastIndex(({ mention }) => mention)
    return is(before[title - 1], PATTERNS.asksToRead) && !says(before.slice(title), PATTERNS.otherErrand)
      ? phrase.end
      : undefined
  }
  const verb = words[at + 1]?.gap === '-' ? at + 1 : at
  if (!isPast(words[verb]) || is(words[verb], PATTERNS.skims)) return undefined
  const way = PATTERNS.ownWay.exec(textOf(words.slice(verb + 1, Math.min(limit, verb + 9))))
  return way ? verb + 1 + way[0].split(' ').length : undefined
}

/** After "finished", capitals or quotation marks make a name even of "Never Say Die". */
function endOfName(post: Post, at: number, limit: number, phrase: { role: Role; end: number }): number {
  const quote = post.quotes[at]
  if (quote?.start === at && quote.end <= limit && quote.end - at < 15) return quote.end
  const first = post.words[at]
  if (
    !first ||
    !standsOut(post, at) ||
    isShouted(first) ||
    oneOf(phrase.role, 'part', 'medium', 'derivative', 'counter', 'rating')
  )
    return at
  let end = at + 1
  for (let i = end; i < limit && isJoined(post, i); i++) {
    if (isCapitalised(post.words[i])) end = i + 1
    else if (!MINOR_WORDS.has(post.words[i]?.text ?? '') || is(post.words[i], PATTERNS.endsName)) break
  }
  return end <= phrase.end &&
    (!isJoined(post, at) ||
      oneOf(phrase.role, 'time', 'it', 'book', 'interjection', 'number', 'determiner')) &&
    phrase.role !== 'unknown'
    ? at
    : end
}

/** "4.5/5" is a rating, "12/52" counts books, and "2/3 of" is a part. */
function fractionAt({ words }: Post, at: number, limit: number): { role: Role; end: number } | undefined {
  const isDigits = (i: number): boolean => i < limit && /^\d+$/.test(words[i]?.text ?? '')
  const whole = is(words[at], WORD.book) && words[at + 1]?.gap.trim() !== ':' ? at + 1 : at
  const over = words[whole + 1]?.gap === '.' && isDigits(whole + 1) ? whole + 2 : whole + 1
  if (!isDigits(whole) || !isDigits(over) || !/^[/⁄]$/.test(words[over]?.gap ?? '')) return undefined
  const total = Number(words[over]?.text)
  const end = over + 1
  if (
    is(words[end], PATTERNS.afterFraction) &&
    words[end]?.gap === ' ' &&
    whole === at &&
    (total < 5 || total > 104 || !is(words[end], PATTERNS.finishWord))
  )
    return { role: 'almost', end }
  if (whole === at && (total === 5 || total === 10))
    return { role: 'rating', end: is(words[end], WORD.stars) && end < limit ? end + 1 : end }
  return { role: whole > at || (total >= 12 && total <= 104) ? 'counter' : 'number', end }
}
