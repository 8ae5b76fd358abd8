import * as english from './vocabulary.ts'
import { anyOf, anywhere, atStart, clausesOf, wordsOf } from './words.ts'

export type SimpleCommand = keyof typeof english.COMMAND_PHRASES

export type Command = { name: SimpleCommand } | { name: 'stamp'; handle: string; title: string }

/** A command is the whole post, so talk about one does not run it. */
const PATTERNS = Object.entries(english.COMMAND_PHRASES).map(([name, phrases]) => ({
  name: name as SimpleCommand,
  pattern: new RegExp(
    `^(?:${anyOf(english.BEFORE_COMMAND)} ){0,5}${anyOf(phrases)}(?: ${anyOf(english.AFTER_COMMAND)}){0,3}$`,
  ),
}))
const STAMP = /^(?:please,?\s+)?stamp\s+(?:for\s+)?@([\w.-]*\w)[\s.:,–—-]*([^]*)$/i
const HAS_THANKS = anywhere(english.THANKS)
const ONLY_PLEASANTRIES = new RegExp(
  `^${anyOf(english.PLEASANTRIES)}(?: ${anyOf(english.PLEASANTRIES)}){0,3}$`,
)
const CONFIRMS = atStart(english.CONFIRMATIONS)
const SECOND_THOUGHT = anywhere(english.SECOND_THOUGHTS)
const OPTS_OUT = anywhere(english.OPTING_OUT)

/** `text` is a post without the bot's mention. */
export function parseCommand(text: string): Command | undefined {
  const stamp = STAMP.exec(text.trim())
  if (stamp) return { name: 'stamp', handle: stamp[1]?.toLowerCase() ?? '', title: stamp[2]?.trim() ?? '' }
  const words = wordsOf(text)
  const name = PATTERNS.find(({ pattern }) => pattern.test(words))?.name
  // "The Help" is a novel.
  return name && words !== 'the help' ? { name } : undefined
}

/** Unlike other commands this one may be part of a longer post, since missing it would name someone against their will. */
export function asksToStop(text: string): boolean {
  return (
    OPTS_OUT.test(wordsOf(text)) || clausesOf(text).some((clause) => parseCommand(clause)?.name === 'stop')
  )
}

/** Thanks, or a nod, with nothing asked. */
export function isCourtesy(text: string): boolean {
  const words = wordsOf(text)
  const onlyEmoji = words === '' && /\p{Extended_Pictographic}/u.test(text)
  return !text.includes('?') && (onlyEmoji || HAS_THANKS.test(words) || ONLY_PLEASANTRIES.test(words))
}

export function isConfirmation(text: string): boolean {
  return !text.includes('?') && CONFIRMS.test(wordsOf(text)) && !SECOND_THOUGHT.test(wordsOf(text))
}
