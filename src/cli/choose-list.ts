import { looseKey, plainText, quoted } from '../core/plain-text.ts'
import { addressOf } from '../core/records/uri.ts'
import { UserError } from '../core/user-error.ts'

interface Named {
  uri: string
  title: string
}

export const NO_LISTS = 'There are no lists yet. Make one with "biblio-bot list create".'

/** By AT-URI, record key, title, number in `list show`, or part of a title: the first of these that fits any. */
export function listsFitting<List extends Named>(lists: List[], given: string): List[] {
  const name = given.trim()
  const key = looseKey(name)
  const number = Number(/^#?(\d+)$/.exec(name)?.[1])
  const underHandle = /^at:\/\/(?!did:)/.test(name) && addressOf(name).rkey
  const tests: ((list: List, index: number) => boolean)[] = [
    ({ uri }) => uri === name || [name, underHandle].includes(addressOf(uri).rkey),
    ({ title }) => title === name,
    (_, index) => index + 1 === number,
    ({ title }) => key !== '' && looseKey(title) === key,
    ({ title }) => key !== '' && !(number < 100) && looseKey(title).includes(key),
  ]
  return tests.map((test) => lists.filter(test)).find((found) => found.length > 0) ?? []
}

/** With no name, the only list that there is. */
export function chooseList<List extends Named>(lists: List[], name: string | undefined): List {
  if (lists.length === 0) throw new UserError(NO_LISTS)
  const fitting = name === undefined ? lists : listsFitting(lists, name)
  if (fitting.length === 1) return fitting[0]!
  const complaint =
    name === undefined
      ? 'There are several lists'
      : `${fitting.length ? 'Several lists fit' : 'No list fits'} ${quoted(name)}`
  const choices = (fitting.length > 0 ? fitting : lists).map(
    (list) => `  ${lists.indexOf(list) + 1}. ${plainText(list.title)}  (${list.uri})`,
  )
  throw new UserError([`${complaint}. Name one by its number or title:`, ...choices].join('\n'))
}

/** With no name, all of them. */
export function chooseLists<List extends Named>(lists: List[], name: string | undefined): List[] {
  return name === undefined ? lists : [chooseList(lists, name)]
}
