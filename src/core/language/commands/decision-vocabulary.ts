// The English of a librarian's decisions. Each phrase is a regular expression over lower-case words.
import { phrases } from './words.ts'

export const DECISION_VERBS = {
  approve: phrases(`approved?`),
  reject: phrases(`reject(ed)?`),
  revoke: phrases(`revoked?`),
}
export const APPROVAL_MARKS = /[✅✔☑]/gu

export const BEFORE_DECISION = phrases(`
  hi, hello, yes, yep, yeah, ok, okay, sure, sorry, please, thanks, thank you, great, lovely, wonderful,
  congrats, congratulations, well done, looks good( to me)?, all good, (i'm )?happy to,
  i( hereby| happily)?, (that's|this is|it's), claim`)

/** What may follow "approve" in the same breath. */
export const AFTER_APPROVAL = phrases(`
  please, pls, it, this( one| claim)?, that( one| claim)?, them, now, anyway, thanks, thank you,
  with pleasure, (and )?(congrats|congratulations|well done|nice work|great work|good job)( \\S+)?`)
export const EVERY_CLAIM = phrases(`all( of them)?, them all, both, everything`)

/** At the start of a later clause, these set a condition on "approve". */
export const HEDGING_OPENERS = phrases(`
  not, no, nope, but, if, when, once, after, as (soon|long) as, assuming, provided, pending, subject to,
  except, only, wait, later, tomorrow, maybe, perhaps, probably, i (think|guess), actually, or,
  (he|she|they) (said|says|wrote), is`)

export const JESTS = phrases(`kidding, joking, jk`)

/** Anywhere after "approve", these take it back. */
export const RETRACTIONS = phrases(`
  ${JESTS.join()}, hm+, let me (check|look|see|think), check first, not yet, unless, until,
  only (if|when|once|after), hold (on|off), scratch that, never mind, oops, second thoughts?,
  (don't|dont|do not|never) (stamp|approve), reject(ed)?, revoked?`)

/** In the same clause as "approve", these make it something less than a decision. */
export const HEDGES = phrases(`
  not, no, nope, never, \\w+n't, dont, cannot, if, unless, when, once, until, after, as soon as, provided,
  pending, but, except, only, wait, hold, later, tomorrow, yet, maybe, perhaps, probably, kidding, joking,
  jk, actually, or, reject(ed)?, revoked?`)

/** Straight after a decision's verb, these show that the post is about the word. */
export const TALK_ABOUT = phrases(`
  is, was, means, would, will, does, doesn't, or, and, vs, if, when, (claims|stamps|books|posts|ones),
  button, command`)

/** At the start of a reason, these make "reject" or "revoke" a condition instead. */
export const CONDITIONS = phrases(`
  (but )?only (if|when|once|after), if, unless, when, once, later, tomorrow, maybe, perhaps, actually,
  no wait`)

/** Where several claims are in view, these pick some out. */
export const SINGLING_OUT = phrases(`
  except, apart, but, bar, just, only, others?, rest, leave, skip, excluding, minus, without, first,
  second, third, fourth, fifth, last (one|two), former, latter, (number|no) \\w+`)

/** Under a request for approval these may be meant as the answer, so the bot asks for a plain one. */
export const GESTURES = phrases(`
  yes, yep, ok(ay)?, fine, go ahead, lgtm, looks good, stamp it, accept(ed)?, confirm(ed)?, granted,
  ap+rov\\w*, declined?, den(y|ied), refused?, reject(ed)?`)
