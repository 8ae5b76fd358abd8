import { globSync, readFileSync } from 'node:fs'
import { AppBskyFeedPost } from '@atproto/api'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { layOut, richTextOf } from '../../../src/core/posts/layout.ts'
import { fixed, type Line, link, quoted } from '../../../src/core/posts/line.ts'

const FAMILY = '👨‍👩‍👧‍👦'
const mention: Line = [{ kind: 'name', text: '@ada.test', did: 'did:plc:ada', tagged: true }]

function posts(lines: Line[]) {
  return layOut(lines).map((part) => {
    const post = richTextOf(part)
    const record = { $type: 'app.bsky.feed.post', ...post, createdAt: '2026-01-01T00:00:00.000Z' }
    expect(AppBskyFeedPost.validateRecord(record)).toMatchObject({ success: true })
    const facets = (post.facets ?? []) as { index: { byteStart: number; byteEnd: number } }[]
    return {
      ...post,
      marked: facets.map(({ index }) =>
        Buffer.from(post.text).toString('utf8', index.byteStart, index.byteEnd),
      ),
    }
  })
}

// https://github.com/mattn/bsky/issues/17
test('a 320-character address costs only its label', () => {
  const uri = `https://library.example/${'a'.repeat(296)}`
  expect(posts([link(fixed('Receipt'), uri)])).toMatchObject([
    { text: 'Receipt', facets: [{ features: [{ uri }] }] },
  ])
})

// https://github.com/bluesky-social/social-app/issues/4952
test('text of few graphemes and many bytes is shortened between graphemes', () => {
  expect(posts([quoted(FAMILY.repeat(130))])).toMatchObject([
    { text: expect.stringMatching(new RegExp(`^(${FAMILY})+…$`)) },
  ])
})

// https://github.com/bluesky-social/social-app/issues/7287
test('facets count bytes', () => {
  expect(posts([[...fixed('📚 see '), ...mention]])).toMatchObject([
    { facets: [{ index: { byteStart: 9, byteEnd: 18 } }] },
  ])
})

test('a title that fits is left whole, on one line and running forwards', () => {
  expect(posts([quoted('Dune\n\u202eMessiah\u001b')])[0]!.text).toBe('Dune Messiah')
})

test('any text gives valid posts that mark the mention and nothing else', async () => {
  const unit = fc.constantFrom(
    'a',
    ' ',
    '森',
    FAMILY,
    '🇯🇵',
    '\u0301'.repeat(40),
    '@x.test',
    'https://x.example',
    '\n',
  )
  const text = fc.string({ unit, maxLength: 200, size: 'max' })
  await fc.assert(
    fc.property(fc.array(fc.tuple(text, text), { maxLength: 3 }), (pairs) => {
      const lines = [...pairs.map(([title, wording]) => [...fixed(wording), ...quoted(title)]), mention]
      expect(posts(lines).flatMap(({ marked }) => marked)).toEqual(['@ada.test'])
    }),
    { seed: 7, numRuns: 60 },
  )
})

test('config/ has every message that the code asks for by name', () => {
  const messages = parse(readFileSync('config/messages.yaml', 'utf8'))
  const source = globSync('src/{conversation,core/claims}/**/*.ts').map((file) => readFileSync(file, 'utf8'))
  const asked = [...source.join().matchAll(/(?:\.say\(|remark\(|\bsay\(ctx, [\w.]+,)\s*'([\w-]+)'/g)].map(
    ([, key]) => key!,
  )
  expect(asked.length).toBeGreaterThan(50)
  expect(asked.filter((key) => !(key in messages))).toEqual([])
})
