import type { Statement } from './judge.ts'
import { oneOf, roles } from './lexicon.ts'
import { judgeLooseTitle, UNTIED } from './loose-titles.ts'
import type { Mention } from './mentions.ts'
import { OTHER_NOUNS } from './objects.ts'
import { has, isFirmCue, type Piece } from './pieces.ts'
import { DENIED, maybe, type Stance, weakest } from './stance.ts'

/** What a whole post says about one of its titles. */
export interface Finding {
  mention: Mention
  stance: Stance
  cue?: Piece
  /** Some cue is, or may be, about it. */
  isClaimed: boolean
}

type Said = Pick<Finding, 'stance' | 'cue'>

export function findingsOf(pieces: readonly Piece[], statements: Statement[]): Finding[] {
  return pieces.flatMap(({ mention }, at) => {
    if (!mention) return []
    const said = statements.flatMap(({ cue, links }) =>
      links.filter((link) => link.at === at).map(({ stance }) => ({ cue, stance })),
    )
    const { stance, cue } = lastWord(said) ?? { stance: judgeLooseTitle(pieces, at, statements) }
    const isClaimed = cue !== undefined || stance === UNTIED
    return { mention, cue, isClaimed, stance: mention.doubt ? weakest(maybe(mention.doubt), stance) : stance }
  })
}

/** Where the writer has firmly finished something that may be a book, a title that nothing claims is still worth a question. */
export function leftovers(findings: Finding[], statements: Statement[], pieces: readonly Piece[]): Finding[] {
  const isOpen = statements.some(({ cue, stance, links, object }) => {
    const at = pieces.indexOf(cue)
    // "Finished my thesis", "finished a book like Dune"
    const isOtherThing =
      OTHER_NOUNS.has(object[0]?.role) || pieces[at + object.length + 1]?.role === 'comparison'
    return isFirmCue(cue) && stance.says !== 'no' && !isOtherThing && links.every((link) => link.at < at)
  })
  if (!isOpen || has(pieces, roles('retraction'))) return []
  return findings.filter(({ mention }) => !mention.faint).map((finding) => ({ ...finding, stance: UNTIED }))
}

/** Weighs the cues that are tied to one title against each other. */
function lastWord(said: Said[]): Said | undefined {
  // A verb outweighs a mark or a request: "Abandoned Dune ⭐", "not finished yet, but stamp it anyway".
  const verbs = said.filter(({ cue }) => oneOf(cue?.role, 'finished', 'done'))
  const isRefused = verbs.some(({ stance }) => stance.says === 'no')
  const reads = isRefused ? [] : said.filter(({ cue }) => oneOf(cue?.role, 'read', 'finish'))
  const weighed = verbs.length > 0 ? [...verbs, ...reads] : said
  const [best] = ['yes', 'maybe', 'no'].flatMap((says) =>
    weighed.filter(({ stance }) => stance.says === says),
  )
  const isDenied = said.some(({ stance }) => stance === DENIED)
  const isFirm = weighed.some(({ cue, stance }) => isFirmCue(cue) && stance.says === 'yes')
  return best && isDenied && !isFirm
    ? { ...best, stance: weakest(best.stance, maybe('the post also says that it is not finished')) }
    : best
}
