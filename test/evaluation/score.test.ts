import { expect, test } from 'vitest'
import { trialsOf } from './cases.ts'
import { Random } from './random.ts'
import { outcomeOf } from './score.ts'

const [dune, messiah] = ['Dune (Dune, #1)', 'Dune Messiah (Dune, #2)'].map((title) => ({
  title,
  authors: 'Frank Herbert',
}))

test.each([
  [[dune], 'match', [dune], 'right'],
  [[dune], 'match', [dune, messiah], 'wrong'],
  [[dune, messiah], 'match', [dune], 'missed'],
  [[dune], 'ask', [dune], 'asked'],
  [[dune], 'none', [], 'missed'],
  [[], 'match', [dune], 'wrong'],
  [[], 'none', [], 'right'],
])('scoring case %#', (wanted, verdict, books, outcome) => {
  expect(outcomeOf({ kind: '', source: '', input: { text: '' }, wanted }, verdict, books)).toBe(outcome)
})

test('a book is tried among its siblings, then without its entry, alike for one seed', () => {
  const phrasings = { claims: ['{title}'], doubleClaims: [], notClaims: ['no'] }
  const run = () => [...trialsOf([dune, messiah], 1, phrasings, new Random(1))]
  const [listed, removed] = run()
  const [book] = listed.cases[0].wanted
  expect(listed.list).toEqual(expect.arrayContaining([dune, messiah]))
  expect(removed.list).not.toContain(book)
  expect(run()).toEqual(run())
})
