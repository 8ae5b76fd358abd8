/** The English that commands are recognised by. Each phrase is a regular expression over lower-case words. */

export const COMMAND_PHRASES = {
  help: [
    'help( me)?',
    'commands',
    'instructions',
    'how (does this|does it|do you) work',
    'what (can|do) you do',
  ],
  lists: [
    '(open |reading |current |book )*(lists?|challenges?)',
    '(what|which) (lists|challenges)( are (open|there))?',
    "(what's|what is) open",
    'due dates?',
  ],
  progress: [
    'progress',
    'status',
    'stamps',
    'how am i doing',
    "(what's|what is) left",
    'what do i have left',
  ],
  bonds: ['bonds?', 'who shares my books'],
  remind: ['remind me( (before|about|of) (the |a )?(due date|deadline))?', 'reminders( on)?'],
  stop: [
    'stop( it)?',
    '(stop|quit) (tagging|naming|mentioning|reminding) me( in (your )?posts)?',
    "(don't|do not) (tag|name|mention) me( (again|any ?more))?",
    'stop (the )?reminders',
    'unsubscribe',
    'opt (me )?out',
  ],
  start: ['start', 'opt (me )?in', 'unstop'],
  forget: ['forget (about )?me', '(delete|erase) my data'],
  queue: ['queue', '(waiting|pending) claims'],
} as const

/** Courtesies and lead-ins that may stand around any command. */
export const BEFORE_COMMAND = [
  'hi',
  'hello',
  'hey',
  'ok',
  'okay',
  'please',
  'pls',
  'thanks',
  '(can|could) you',
  '(can|could) i (see|have|get)',
  '(show|tell|give)( me)?',
  "what's",
  'what (is|are)',
  'my',
  'the',
]
export const AFTER_COMMAND = ['please', 'pls', 'thanks', 'thank you', 'now']

export const DECISION_VERBS = {
  approve: ['approved?'],
  reject: ['reject(ed)?'],
  revoke: ['revoked?'],
} as const
export const APPROVAL_MARKS = /[✅✔☑]/gu

export const BEFORE_DECISION = [
  'yes',
  'yep',
  'yeah',
  'ok',
  'okay',
  'sure',
  'sorry',
  'please',
  'thanks',
  'thank you',
  'great',
  'lovely',
  'wonderful',
  'congrats',
  'congratulations',
  'well done',
  'looks good( to me)?',
  'all good',
  "(i'm )?happy to",
  'i( hereby| happily)?',
  "(that's|this is|it's)",
  'claim',
]

/** What may follow "approve" in the same breath. */
export const AFTER_APPROVAL = [
  'please',
  'pls',
  'it',
  'this( one| claim)?',
  'that( one| claim)?',
  'them',
  'now',
  'anyway',
  'thanks',
  'thank you',
  'with pleasure',
  '(and )?(congrats|congratulations|well done|nice work|great work|good job)( \\S+)?',
]
export const EVERY_CLAIM = ['all( of them)?', 'them all', 'both', 'everything']

/** At the start of a later clause, these set a condition on "approve". */
export const HEDGING_OPENERS = [
  'not',
  'no',
  'nope',
  'but',
  'if',
  'when',
  'once',
  'after',
  'as (soon|long) as',
  'assuming',
  'provided',
  'pending',
  'subject to',
  'except',
  'only',
  'wait',
  'later',
  'tomorrow',
  'maybe',
  'perhaps',
  'probably',
  'i (think|guess)',
  'actually',
  'or',
  '(he|she|they) (said|says|wrote)',
  'is',
]

/** Anywhere after "approve", these take it back. */
export const RETRACTIONS = [
  'kidding',
  'joking',
  'jk',
  'not yet',
  'unless',
  'until',
  'only (if|when|once|after)',
  'hold (on|off)',
  'scratch that',
  'never mind',
  'oops',
  'second thoughts?',
  "(don't|dont|do not|never) (stamp|approve)",
  'reject(ed)?',
  'revoked?',
]

/** In the same clause as "approve", these make it something less than a decision. */
export const HEDGES = [
  'not',
  'no',
  'nope',
  'never',
  "\\w+n't",
  'dont',
  'cannot',
  'if',
  'unless',
  'when',
  'once',
  'until',
  'after',
  'as soon as',
  'provided',
  'pending',
  'but',
  'except',
  'only',
  'wait',
  'hold',
  'later',
  'tomorrow',
  'yet',
  'maybe',
  'perhaps',
  'probably',
  'kidding',
  'joking',
  'jk',
  'actually',
  'or',
  'reject(ed)?',
  'revoked?',
]

/** Straight after a decision's verb, these show that the post is about the word. */
export const TALK_ABOUT = [
  'is',
  'was',
  'means',
  'would',
  'will',
  'does',
  "doesn't",
  'or',
  'and',
  'vs',
  'if',
  'when',
  'button',
  'command',
]

export const THANKS = [
  'thanks?',
  'thank ?you',
  'thx',
  'ty',
  'tysm',
  'cheers',
  'ta',
  'much appreciated',
  'appreciate it',
  'good bot',
]
export const PLEASANTRIES = [
  'ok(ay)?',
  'great',
  'cool',
  'nice',
  'awesome',
  'yay',
  'woo+(hoo+)?',
  'perfect',
  'lovely',
  'got it',
  'will do',
  'wonderful',
]

export const CONFIRMATIONS = [
  'yes( please)?',
  'yep',
  'confirm(ed)?',
  "(yes )?i'm sure",
  '(yes )?forget me',
  '(yes )?delete( it| everything)?',
]
