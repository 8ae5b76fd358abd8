import { expect, test } from 'vitest'
import { covers, shownInBrief, shownInFull } from '../../../src/core/claims/shown.ts'
import { claimWith, recordOf } from './claim.ts'

const CLAIMS = {
  fitting: claimWith({}),
  respelled: claimWith({ book: recordOf('Home: A Novel', 'Morrison, Toni') }),
  'another author': claimWith({ book: recordOf('Home', 'Marilynne Robinson'), reasons: ['author'] }),
  'a third author': claimWith({ book: recordOf('Home', 'Harlan Coben'), reasons: ['author'] }),
}

const coveredBy = (shown) => Object.keys(CLAIMS).filter((name) => covers(shown, CLAIMS[name]))

test('the whole record, once shown, covers that record alone', () => {
  expect(coveredBy(shownInFull(CLAIMS.fitting))).toEqual(['fitting'])
})

test('a post covers any record that fits, and only the misfit that it spoke of', () => {
  expect(coveredBy(shownInBrief(CLAIMS.fitting, { quote: true }))).toEqual(['fitting', 'respelled'])
  expect(coveredBy(shownInBrief(CLAIMS['another author'], { quote: true }))).toEqual([
    'fitting',
    'respelled',
    'another author',
  ])
})

test('a post that does not quote the record covers no misfit', () => {
  expect(coveredBy(shownInBrief(CLAIMS['another author'], { quote: false }))).toEqual([
    'fitting',
    'respelled',
  ])
})
