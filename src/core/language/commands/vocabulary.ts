// The English that commands are recognised by. Each phrase is a regular expression over lower-case words.
import { phrases } from './words.ts'

export const COMMAND_PHRASES = {
  help: phrases(`
    help( me)?, commands, instructions, how (does this|does it|do you) work, what (can|do) you do`),
  lists: phrases(`
    (open |reading |current |book )*(lists?|challenges?),
    (what|which) (lists|challenges)( are (open|there))?, (what's|what is) open, due dates?`),
  progress: phrases(`progress, status, stamps, how am i doing, (what's|what is) left, what do i have left`),
  bonds: phrases(`bonds?, who shares my books`),
  remind: phrases(`remind me( (before|about|of) (the |a )?(due date|deadline))?, reminders( on)?`),
  stop: phrases(`
    stop( it)?, (stop|quit) (tagging|naming|mentioning|reminding) me( in (your )?posts)?,
    (don't|do not) (tag|name|mention) me( (again|any ?more))?, stop (the )?reminders, unsubscribe,
    opt (me )?out`),
  start: phrases(`start, opt (me )?in, unstop`),
  forget: phrases(`forget (about )?me, (delete|erase) my data`),
  queue: phrases(`queue, (waiting|pending) claims`),
}

/** Courtesies and lead-ins that may stand around any command. */
export const BEFORE_COMMAND = phrases(`
  hi, hello, hey, ok, okay, please, pls, thanks, (can|could) you, (can|could) i (see|have|get),
  (show|tell|give)( me)?, what's, what (is|are), my, the`)
export const AFTER_COMMAND = phrases(`please, pls, thanks, thank you, now`)

export const THANKS = phrases(`
  thanks?, thank ?you, thx, ty, tysm, cheers, ta, much appreciated, appreciate it, good bot`)
export const PLEASANTRIES = phrases(`
  ok(ay)?, great, cool, nice, awesome, yay, woo+(hoo+)?, perfect, lovely, got it, will do, wonderful`)

/** Wherever they stand in a post, these ask not to be named. */
export const OPTING_OUT = phrases(`
  (don't|dont|do not|never|stop|quit) (ever )?(tag|name|naming|mention|ping)(ging|ing)? me,
  (don't|dont|do not) (want|wish|like) (to be|being) (named|tagged|mentioned),
  (rather not|prefer not to) be (named|tagged|mentioned), leave (me|my name) out,
  (keep me|stay|remain) anonymous, no (tags|tagging|naming) please, opt me out`)

/** How a confirmation starts, and what must not follow. */
export const CONFIRMATIONS = phrases(`
  yes, yep, yeah, confirm(ed)?, i confirm, (i'm|i am) sure, go ahead, do it, forget me, delete`)
export const SECOND_THOUGHTS = phrases(`
  no, not, \\w+n't, dont, but, except, only, keep, if, wait, later, cancel`)

/** On a librarian's own account, these show that a post is about the challenge and not small talk. */
export const CHALLENGE_WORDS = phrases(`stamp(s|ed)?, bot, challenge, reading list, biblio`)
export const READING_WORDS = phrases(`finished, read, reading, book`)
