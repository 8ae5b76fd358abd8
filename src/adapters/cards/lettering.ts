import { type Font, openSync } from 'fontkit'
import { fontFile, SCRIPTS, type Weight } from './typeface.ts'

export interface Style {
  size: number
  weight: Weight
}

/** Far more than a card has room for. */
const MAX_CHARACTERS = 400
const ORDER = ['latin', ...Object.keys(SCRIPTS)]
const fonts = new Map<string, Font>()

function fontFor(character: string, weight: Weight): Font | undefined {
  for (const script of ORDER) {
    const file = fontFile(script, weight)
    const font = fonts.get(file) ?? (openSync(file) as Font)
    fonts.set(file, font)
    if (font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return font
  }
  return undefined
}

/** The text as it can be drawn, without emoji. Empty if the font lacks any other part of it, which would show as boxes. */
export function drawable(text: string): string {
  const plain = text
    .normalize('NFC')
    .replace(
      /(?![©®™])[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\p{Default_Ignorable_Code_Point}]/gu,
      '',
    )
    .replace(/[‐‑]/g, '-')
    .replace(/(\p{M}{2})\p{M}+/gu, '$1')
    .replace(/\s+/g, ' ')
    .trim()
  const characters = [...plain].slice(0, MAX_CHARACTERS)
  return characters.every((character) => fontFor(character, 400) && fontFor(character, 600))
    ? characters.join('')
    : ''
}

function shape(text: string, { size, weight }: Style): { width: number; outlines: () => string } {
  const runs: { font: Font; text: string }[] = []
  for (const character of text) {
    const [font, last] = [fontFor(character, weight), runs.at(-1)]
    if (last && last.font === font) last.text += character
    else if (font) runs.push({ font, text: character })
  }
  let width = 0
  const placed = runs.flatMap(({ font, text: part }) => {
    const scale = size / font.unitsPerEm
    const { glyphs, positions } = font.layout(part)
    return glyphs.map((glyph, index) => {
      const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {}
      const x = width + xOffset * scale
      width += xAdvance * scale
      return () => glyph.path.transform(scale, 0, 0, -scale, x, -yOffset * scale).toSVG()
    })
  })
  return { width, outlines: () => placed.map((outline) => outline()).join('') }
}

/** Outlines, so nobody's words ever stand in the SVG as text. */
export function lettering(text: string, style: Style, at: { x: number; y: number; fill: string }): string {
  return `<path transform="translate(${at.x} ${at.y})" fill="${at.fill}" d="${shape(text, style).outlines()}"/>`
}

/** Breaks at spaces, or within a word that is wider than a line. What does not fit becomes an ellipsis. */
export function wrap(text: string, style: Style, room: { width: number; lines: number }): string[] {
  const lines: string[] = []
  let rest = [...text]
  while (rest.length > 0 && lines.length < room.lines) {
    const ending = lines.length === room.lines - 1 ? '…' : ''
    const fits = (count: number): boolean =>
      shape(rest.slice(0, count).join('') + (count < rest.length ? ending : ''), style).width <= room.width
    let most = 1
    for (let step = 128; step >= 1; step /= 2)
      if (most + step <= rest.length && fits(most + step)) most += step
    const space = most < rest.length ? rest.lastIndexOf(' ', most) : -1
    const line = rest.slice(0, space > 0 ? space : most).join('')
    rest = rest.slice(space > 0 ? space + 1 : most)
    lines.push(rest.length > 0 && ending ? line.replace(/[,:;.]$/, '') + ending : line)
  }
  return lines
}
