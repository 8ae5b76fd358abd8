import { decodeAs } from './encodings.ts'

/** Letters outside ASCII, each alphabet roughly from its commonest to its rarest. */
const ALPHABETS = [
  'éáíóüöäèñçãłščęąıřěžşżśğåøúàâêôëßýćńõėūāēīőůæîïășțţįųźňòûìùœűđďťľģķļņ',
  'оеаинтрслвкмдпуяыьгзбчйхжшюіцщэфїєёъјљњћ',
  'αοιετνσηρπκμλυςάίόέδγωήύχθφώβξζψϊ',
  'יוהלרמאבתנשםדעקחספכגןטצזךףץ',
  'اليمونرتبةدعسفهكقأحجشطصىخإزذثضغئءظآؤ',
]
const PUNCTUATION = /[’‘“”„–—…«»•·€£©®™°½¼¾¿¡№\u00a0\u3000、。，：；！？（）《》「」『』・،]/
const JOINS_WORDS = /[’–—…·\u00a0]/
const SCRIPTS = [/\p{sc=Latin}/u, /\p{sc=Cyrillic}/u, /\p{sc=Greek}/u, /\p{sc=Hebrew}/u, /\p{sc=Arabic}/u]
const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー]/u

/** The lead bytes under which each East Asian encoding files its everyday characters. */
const EVERYDAY_LEADS: Record<string, [number, number]> = {
  gb18030: [0xb0, 0xd7],
  big5: [0xa4, 0xc6],
  shift_jis: [0x88, 0x98],
  'euc-jp': [0xb0, 0xcf],
  'euc-kr': [0xb0, 0xc8],
}

/** About how many bits it takes to spell the non-ASCII part of a text. Misread text takes far more. */
export function surprise(text: string, encoding = ''): number {
  const characters = [...text]
  const everyday = everydayCharacters(encoding)
  const seen = new Set<string>()
  let bits = 0
  characters.forEach((character, i) => {
    if (character < '\x80') return
    const [before = ' ', after = ' '] = [characters[i - 1], characters[i + 1]]
    if (EAST_ASIAN.test(character)) {
      // A character that comes again is no new evidence for one of these scripts over another.
      bits +=
        (seen.has(character) ? 7.5 : eastAsianBits(character, everyday)) +
        (/[a-z]/i.test(before + after) ? 10 : 0)
      seen.add(character)
    } else if (scriptOf(character) >= 0 && /\p{L}/u.test(character))
      bits += letterBits(character, before, after)
    else bits += signBits(character, before, after)
  })
  return bits
}

function letterBits(letter: string, before: string, after: string): number {
  const small = letter === 'İ' ? 'ı' : letter.toLowerCase()
  const rank = Math.max(...ALPHABETS.map((alphabet) => alphabet.indexOf(small)))
  const script = scriptOf(letter)
  let bits = rank < 0 ? 11 : 3 + Math.log2(1 + rank / 2)
  if (letter !== small) bits += /\p{Ll}/u.test(before) ? 12 : 1.5
  if ([before, after].some((next) => /\p{L}/u.test(next) && scriptOf(next) !== script)) bits += 12
  // Accented Latin letters seldom run together, while other alphabets misread as Latin do little else.
  if (script === 0 && before >= '\x80' && scriptOf(before) === 0) bits += 3
  if (/[èìòùà]/.test(small) && /\p{L}/u.test(after) && (small !== 'è' || letter !== small)) bits += 3
  if (/[ςםןךףץة]/.test(letter) && /\p{L}/u.test(after)) bits += 10
  return bits
}

function eastAsianBits(character: string, everyday?: Set<string>): number {
  if (/[ぁ-ヺー]/.test(character)) return 7.5
  if (everyday && !everyday.has(character)) return 19
  return /\p{sc=Hangul}/u.test(character) ? 10.4 : 11
}

function signBits(sign: string, before: string, after: string): number {
  if (/[\p{Cc}\p{Co}\p{Cn}\uFFFD]/u.test(sign)) return 40
  const [follows, precedes] = [before, after].map((next) => scriptOf(next) >= 0)
  const splitsWord = follows && precedes && !JOINS_WORDS.test(sign)
  if (PUNCTUATION.test(sign)) return splitsWord ? 20 : 6
  return splitsWord ? 24 : follows || precedes ? 16 : 12
}

function scriptOf(character: string): number {
  return SCRIPTS.findIndex((script) => script.test(character))
}

function everydayCharacters(encoding: string): Set<string> | undefined {
  const leads = EVERYDAY_LEADS[encoding]
  if (!leads) return undefined
  const firstTrail = encoding === 'big5' || encoding === 'shift_jis' ? 0x40 : 0xa1
  const bytes: number[] = []
  for (let lead = leads[0]; lead <= leads[1]; lead++) {
    for (let trail = firstTrail; trail <= 0xfe; trail++) bytes.push(lead, trail, 0x20)
  }
  return new Set(decodeAs(Uint8Array.from(bytes), encoding))
}
