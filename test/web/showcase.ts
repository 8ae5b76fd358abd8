import type { Library } from '../conversation/library.ts'

export const CLASSICS = [
  { title: 'A Wizard of Earthsea', authors: 'Ursula K. Le Guin' },
  { title: 'Beloved', authors: 'Toni Morrison' },
  { title: 'Piranesi', authors: 'Susanna Clarke' },
  { title: 'Dune', authors: 'Frank Herbert' },
  { title: 'The Remains of the Day', authors: 'Kazuo Ishiguro' },
]

/** Titles that break pages: markup, no spaces, other scripts, reversed text, piled accents, and no author. */
export const AWKWARD = [
  { title: '<script>alert(1)</script> & "Co"', authors: '<img src=x onerror=alert(1)>' },
  { title: 'Donaudampfschifffahrts'.repeat(8), authors: 'W'.repeat(150) },
  {
    title:
      'The Life and Strange Surprizing Adventures of Robinson Crusoe, of York, Mariner: Who Lived Eight and Twenty Years, All Alone in an Un-inhabited Island on the Coast of America',
    authors: 'Daniel Defoe',
  },
  { title: '吾輩は猫である', authors: '夏目漱石' },
  { title: 'موسم الهجرة إلى الشمال', authors: 'الطيب صالح' },
  { title: 'Мастер и Маргарита', authors: 'Михаил Булгаков' },
  { title: `\u202eReversed Z${'\u0301\u0316'.repeat(40)}algo`, authors: 'Anne Other' },
  { title: 'Beowulf', authors: '' },
]

/** A stamp made by hand, for a reader who has never spoken to the bot. */
export async function stampByHand(
  library: Library,
  book: object,
  list = library.list.uri,
  reader = library.reader('quiet'),
) {
  const createdAt = new Date().toISOString()
  const record = await (await reader).create('biblio.bond.book', { ...book, createdAt })
  const stamp = await library.librarian.create('biblio.bond.stamp', { list, book: record.uri, createdAt })
  await library.settle()
  return { reader: await reader, record, stamp }
}
