import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readClaim } from '../../../src/core/language/understanding/read-claim.ts'
import { catalogue, entries, posts } from './shelf.ts'

const folder = new URL('../../evaluation/phrasings/', import.meta.url)
const files = readdirSync(folder).filter((name) => name.startsWith('development'))
const VALUES = {
  author: 'Susanna Clarke',
  surname: 'Clarke',
  other: 'Emma',
  hashtag: '#Piranesi',
  typoTitle: 'Piranessi',
}

/** Posts that are still misread. They stay in the phrasings, so that the evaluation counts them. */
const misread = posts(readFileSync(new URL('fixtures/still-misread.txt', import.meta.url), 'utf8'))

const sureOf = (text) => {
  const reading = readClaim(text, catalogue)
  return reading.kind === 'claim' ? reading.sure : []
}

describe.each(files)('%s', (file) => {
  const phrasings = JSON.parse(readFileSync(new URL(file, folder), 'utf8'))
  test.each([
    ['claims', entries('Piranesi')],
    ['doubleClaims', entries('Piranesi+Emma')],
    ['notClaims', []],
  ])('%s', (group, wanted) => {
    const texts = phrasings[group].map((text) =>
      text.replace(/\{(\w+)\}/g, (_, name) => VALUES[name] ?? 'Piranesi'),
    )
    expect(
      texts.filter((text) => !misread.includes(text) && String(sureOf(text)) !== String(wanted)),
    ).toEqual([])
  })
})
