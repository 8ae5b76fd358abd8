/** Words that are understood through a typo, unless the typo is a word of its own. */
export const FORGIVEN = [
  'finished',
  'completed',
  'reading',
  'listening',
  'finally',
  'watching',
  'started',
  'audiobook',
]
export const REAL_WORDS =
  /^(finishe[sr]|fished|completes|competed|[^r]eading|rea[^d]ing|rending|[^w]atching|star[^t]ed|sta[rt]ed|finale?y?|glistening)$/
