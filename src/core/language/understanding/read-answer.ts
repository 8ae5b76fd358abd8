import type { ListedBook } from '../../books/book.ts'
import { Catalogue } from '../../books/catalogue.ts'
import { numberOf, textOf } from '../../books/words.ts'
import { type Clause, clausesOf } from './answer-clauses.ts'
import { ANSWERS, NO_PHRASES, NO_SIGNS, YES_PHRASES, YES_SIGNS } from './english/answers.ts'
import { PATTERNS } from './english/patterns.ts'
import { parsePost } from './post.ts'
import { readClaim, readTitle } from './read-claim.ts'

export type Answer = { kind: 'chosen'; choices: number[] } | { kind: 'declined' } | { kind: 'unclear' }

const UNCLEAR: Answer = { kind: 'unclear' }
const DECLINED: Answer = { kind: 'declined' }

/** Reads the reply to a question with numbered choices. The numbers returned start at 0. */
export function readAnswer(text: string, choices: readonly ListedBook[]): Answer {
  const catalogue = new Catalogue(choices)
  const post = parsePost(text)
  const isPosition =
    post.words.length === 1 && choices[(numberOf(post.words[0]?.text ?? '') ?? 0) - 1] !== undefined
  const isQuestion = text.includes('?') && !choices.some(({ title }) => title.includes('?'))
  const titled = isPosition || isQuestion ? [] : readTitle(text, catalogue).sure
  if (titled.length > 0) return { kind: 'chosen', choices: titled }
  const clauses = clausesOf(post, catalogue)
  const meant = clauses.filter((clause) => !clause.isDenied && !clause.isException)
  const refused = clauses.filter((clause) => !meant.includes(clause)).flatMap((clause) => clause.choices)
  const said = (clause: Clause, words: ReadonlySet<string>): boolean =>
    clause.words.some((word) => words.has(word.text))
  const pointing = meant.filter((clause) => clause.choices.length > 0)
  // "2, but I haven't finished it" takes the choice back.
  const isTakenBack = clauses.some(
    (clause, i) => i > 0 && clause.isDenied && clause.choices.length === 0 && isAboutFinishing(clause),
  )
  if (pointing.length > 0) {
    const chosen = [...new Set(pointing.flatMap((clause) => clause.choices))].filter(
      (choice) => !refused.includes(choice),
    )
    const isShaky =
      pointing.some((clause) => clause.isVague || clause.isAsked) ||
      clauses.some((clause) => clause.isException && clause.isVague)
    return isShaky || isTakenBack || chosen.length === 0
      ? UNCLEAR
      : { kind: 'chosen', choices: chosen.sort((a, b) => a - b) }
  }
  const whole = textOf(post.words)
  const [first] = clauses
  const saysNo =
    NO_SIGNS.test(text) ||
    NO_PHRASES.test(whole) ||
    ANSWERS.no.has(post.words[0]?.text ?? '') ||
    meant.some((clause) => said(clause, ANSWERS.no) && !clause.isVague)
  if (PATTERNS.doesNotKnow.test(whole)) return UNCLEAR
  if (saysNo || (new Set(refused).size === choices.length && choices.length > 0)) return DECLINED
  if (
    first?.isDenied &&
    first.choices.length === 0 &&
    !first.isAsked &&
    (isAboutFinishing(first) || !first.isVague)
  )
    return DECLINED
  const opensWithYes =
    ANSWERS.yes.has(post.words[0]?.text ?? '') && (first?.isVague !== true || PATTERNS.plainYes.test(whole))
  const saysYes =
    YES_PHRASES.test(whole) ||
    opensWithYes ||
    meant.some((clause) => said(clause, ANSWERS.yes) && !clause.isVague) ||
    (YES_SIGNS.test(text) && first?.isVague !== true) ||
    (whole !== '' && readClaim(text, catalogue).kind === 'unnamed' && first?.isVague === false)
  if (!saysYes || choices.length !== 1 || first?.isAsked) return UNCLEAR
  return isTakenBack || first?.isDenied ? UNCLEAR : { kind: 'chosen', choices: [0] }
}

function isAboutFinishing({ words }: Clause): boolean {
  return words.some((word) => PATTERNS.ofFinishing.test(word.text))
}
