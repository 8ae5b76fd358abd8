import { describe, expect, it } from 'vitest'
import { notes, pairs, read } from './read.ts'

const goodreads = `Book Id,Title,Author,Author l-f,Additional Authors,ISBN,Binding,Bookshelves,Exclusive Shelf
1,"Dune (Dune, #1)",Frank   Herbert,"Herbert, Frank",Ann Reader,"=""""",Audiobook,"book-club, space",read
2,Good Omens,Terry Pratchett,"Pratchett, Terry",Neil Gaiman,"=""01""",Paperback,book-club,to-read
3,Emma,Jane Austen,"Austen, Jane",,"=""""",Paperback,,to-read`
const titles = async (content, shelf) => (await pairs(content, { shelf })).map(([title]) => title)

describe('an export', () => {
  it('of Goodreads keeps co-authors and leaves narrators out', async () => {
    expect(await pairs(goodreads)).toEqual([
      ['Dune (Dune, #1)', 'Frank Herbert'],
      ['Good Omens', 'Terry Pratchett\tNeil Gaiman'],
      ['Emma', 'Jane Austen'],
    ])
    expect((await read(goodreads)).format).toBe('Goodreads export')
    expect(await notes(goodreads)).toMatch(/All shelves.*"to-read" \(2\)/)
  })

  it('is filtered by whole shelf names', async () => {
    expect(await titles(goodreads, 'read')).toEqual(['Dune (Dune, #1)'])
    expect(await titles(goodreads, 'Want to Read')).toEqual(['Good Omens', 'Emma'])
    expect(await titles(goodreads, 'Book Club')).toEqual(['Dune (Dune, #1)', 'Good Omens'])
    await expect(titles(goodreads, 'club')).rejects.toThrow(/no shelf "club".*"book-club" \(2\)/)
    await expect(titles('Dune by Frank Herbert', 'read')).rejects.toThrow(/no shelves/)
  })

  it('of StoryGraph lists authors with commas', async () => {
    const file =
      'Title,Authors,Contributors,Read Status,Tags\nThe Iliad,"Homer, Emily Wilson",Ann Reader,read,epics'
    expect(await pairs(file, { shelf: 'epics' })).toEqual([['The Iliad', 'Homer\tEmily Wilson']])
  })

  it('of LibraryThing survives bare quotation marks and a stray byte', async () => {
    const file = Buffer.concat([
      Buffer.from(
        'Book Id\tTitle\tPrimary Author\tSecondary Author\tSecondary Author Roles\tReview\n' +
          '1\t"Surely" a Joke\tConan Doyle, Arthur Ignatius\t\t\t"Unclosed\n' +
          '2\tJane Eyre\tBrontë, Charlotte\tPen, Ann|Ink, Bob\tIllustrator|Author\tcaf',
      ),
      Buffer.of(0xe9),
    ])
    expect(await pairs(file)).toEqual([
      ['"Surely" a Joke', 'Arthur Ignatius Conan Doyle'],
      ['Jane Eyre', 'Charlotte Brontë\tBob Ink'],
    ])
  })

  it('of Calibre joins authors with ampersands', async () => {
    const file =
      '\ufeffauthors,author_sort,title_sort,title\nHomer & Emily Wilson,Homer,"Iliad, The",The Iliad'
    expect(await pairs(file)).toEqual([['The Iliad', 'Homer\tEmily Wilson']])
  })

  it('of a catalogue loses its punctuation', async () => {
    const file = `Call number\tTitle\tAuthor
F HER\tDune /\tHerbert, Frank, 1920-1986.
F MOR\tBeloved : a novel / Toni Morrison.\tMorrison, Toni, author.
F AUS\tEmma [electronic resource] / by Jane Austen.\t`
    expect(await pairs(file)).toEqual([
      ['Dune', 'Frank Herbert'],
      ['Beloved: a novel', 'Toni Morrison'],
      ['Emma', 'Jane Austen'],
    ])
  })
})
