import { quote } from '../../core/plain-text.ts'
import { UserError } from '../../core/user-error.ts'

const NOT_IN_NAMES = new Set(
  `the an of in on at for from to is are was not no my your our his her its their me you us him them it we they this that
  these what how why who when where all one two three book books volume vol part edition novel story stories series read
  reading list great good very little last first new`.split(/\s+/),
)

const GIVEN_NAMES = `Agatha Alice Amy Andrew Ann Anna Anne Anthony Arthur Barbara Brian Charles Charlotte Chris Christopher Dan
  Daniel David Douglas Edward Elizabeth Emily Eric Frank George Helen Henry Ian Isaac Jack James Jane Jennifer John Jonathan
  Joseph Julia Karen Kate Laura Lisa Margaret Maria Mark Mary Matt Michael Neil Patricia Patrick Paul Peter Philip Rachel Ray
  Rebecca Richard Robert Sarah Scott Stephen Susan Terry Thomas Tom Victor Virginia William`
/** An initial or a common given name, which tips the scale between "Stephen King" and "Pet Sematary". */
const PERSONAL = new RegExp(
  `(^| )\\p{Lu}\\.|^(${GIVEN_NAMES.replace(/\s+/g, '|')}) \\p{Lu}\\S+( \\S+)?$`,
  'u',
)

/** 1 for what could be full names, 0.5 for a single word, 0 for what reads as a title or a remark. */
export function nameLikeness(text: string): number {
  if (/#\s?\d/.test(text)) return 0
  const names = text
    .replace(/\([^()]*\)|\[[^[\]]*\]|,? \d{4}(-(\d{4})?)?\.?$/g, '')
    .split(/[,;&]| and | with /)
    .map((name) => name.trim().split(' ').filter(Boolean))
    .filter((words) => words.length > 0)
  const [first] = names
  if (
    !first ||
    first.length > 5 ||
    /[\d:?!#=]|['’]s |\p{Ll}{4}\. /u.test(first.join(' ')) ||
    !/\p{L}/u.test(text)
  )
    return 0
  // "Little" and "Good" are surnames too, so the last of several words is let through.
  const telling = first.length > 1 ? first.slice(0, -1) : first
  if (telling.some((word) => NOT_IN_NAMES.has(word.toLowerCase())) || /^a \p{L}{2}/iu.test(first.join(' ')))
    return 0
  return first.length > 1 || names.length > 1 ? 1 : 0.5
}

export interface Pair {
  place: string
  left: string
  right: string
}

/** For "X - Y" and for columns without names: whether the authors stand first. Refuses where that is in doubt. */
export function authorsComeFirst(pairs: Pair[], remedy: string): boolean {
  const lefts = pairs.map(({ left }) => nameLikeness(left))
  const rights = pairs.map(({ right }) => nameLikeness(right))
  const lead = mean(lefts) - mean(rights)
  const signs = pairs.map(({ left, right }) => Number(PERSONAL.test(left)) - Number(PERSONAL.test(right)))
  if (mean(signs) <= (lead < 0.2 ? 0.3 : -0.3)) return false
  const share = (scores: number[]): number => mean(scores.map((score) => Number(score === 0)))
  if (share(rights) - share(lefts) >= 0.2 && mean(lefts) >= 0.8) return true
  const { place, left, right } = pairs.find((_, i) => lefts[i]! > rights[i]! || signs[i]! > 0)!
  throw new UserError(
    `${place} is ambiguous: either ${quote(left)} or ${quote(right)} could be the author. ${remedy}`,
  )
}

export function mean(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / (numbers.length || 1)
}
