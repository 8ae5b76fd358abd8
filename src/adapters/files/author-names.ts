import { cleanText, withoutControls, withoutMarkup } from '../../core/plain-text.ts'
import type { Reading } from './rows.ts'

/** One stretch of an author cell between sure separators: one name, or several with commas between them. */
export interface Credit {
  parts: string[]
  /** Life dates or a role followed it, as in a catalogue, where a comma always follows the surname. */
  catalogued: boolean
}

const SUFFIX = /^([JS]r\.?|II|III|IV|Ph\.? ?D\.?|M\.?D\.?|Inc\.?|Ltd\.?)$/
const ROLE =
  /^((joint |co-?)?(author|editor|illustrator|translator|compiler|narrator|creator|artist|writer)s?|eds?\.|eds|trans|illus|et al|and others|Verfasser(In)?|auteur)\.?$/i
const LIFE_DATES =
  /(?:,\s*|\s+)(?:(?:b\.|d\.|ca\.|fl\.|born|died|active|approximately) )?(?:\d{3,4}\??(?: ?B\.?C\.?)? ?[-–] ?(?:(?:approximately )?\d{1,4}\??(?: ?[AB]\.?[CD]\.?)?)?|-?\d{4})\.*(?=\s*(?:,|$)| [a-z]+\.?$)/g
const ORGANISATION =
  /\b(of|for|the|department|society|institute|association|university|museum|press|company|council|editors|staff)\b/i
const NO_AUTHOR = /^(unknown( author)?|n\/a|#n\/a|none|null|nan|tb[ad]|[-–—?]+)$/i

export function creditsIn(cell: string, style: Reading['nameStyle']): Credit[] {
  const text = withoutControls(withoutMarkup(cell.trim()))
    .trim()
    .replace(/^by:? /i, '')
  if (NO_AUTHOR.test(text)) return []
  return splitIfWhole(text, /\s*[\t\n]\s*/)
    .flatMap((line) => cleanText(line).split(/\s?[;|；、]\s?| \/ /))
    .flatMap((piece) => (style === 'ampersand-list' ? piece.split(' & ') : [piece]))
    .flatMap((piece) =>
      ORGANISATION.test(piece) ? [piece] : splitIfWhole(piece, /,? (?:&|and|with|und|et(?! al)) /),
    )
    .map(creditOf)
    .filter(({ parts }) => parts.length > 0)
}

/** "Stan and Jan Berenstain" and a name wrapped over two lines stay whole. */
function splitIfWhole(text: string, separator: RegExp): string[] {
  const pieces = text.split(separator)
  const whole = pieces.filter((piece) => /\S[ ,.]+\S/.test(piece)).length
  return whole === pieces.length || whole >= 2 ? pieces : [text]
}

function creditOf(piece: string): Credit {
  const bare = piece.replace(/\s?(\([^()]*\)|\[[^[\]]*\])/g, '').replace(/,? et al\.?$/, '') || piece
  const undated = bare.replace(LIFE_DATES, ',')
  const written = undated.split(/\s?[,，]\s?/).filter(Boolean)
  const parts: string[] = []
  for (const part of written.filter((text, i) => i === 0 || !ROLE.test(text))) {
    if (SUFFIX.test(part) && parts.length > 0) parts[parts.length - 1] += ` ${part}`
    else parts.push(withoutFullStop(part.trim()))
  }
  const catalogued =
    (/\d ?[-–]/.test(bare) && undated !== bare) || written.slice(2).some((part) => ROLE.test(part))
  return { parts: parts.filter(Boolean), catalogued }
}

/** Initials and abbreviations keep theirs. */
function withoutFullStop(name: string): string {
  return /(^|[\s.-])(\p{L}|[JS]r|St|Dr|Inc|Ltd|Co|Bros|Ph\.?D)\.$/u.test(name)
    ? name
    : name.replace(/(?<=\p{L})\.$/u, '')
}
