import { describe, expect, test } from 'vitest'
import { Catalogue } from '../../../src/core/books/catalogue.ts'
import { compareBooks } from '../../../src/core/books/same-book.ts'

const book = (title, authors = 'Ann Penn') => ({ title, authors })

describe('titles by one author', () => {
  test.each([
    ['The Hobbit', 'hobbit'],
    ['Hobbit, The', 'The Hobbit, or There and Back Again'],
    ['Moby-Dick; or, The Whale', 'Moby Dick'],
    ['Dune (Dune #1)', 'Dune (Dune Chronicles, Book 1)'],
    ['Dune by Ann Penn', 'Dune /'],
    ['The Way of Kings: Book One of the Stormlight Archive', 'The Way of Kings'],
    ['Prince Caspian (Narnia, #2)', 'Prince Caspian (Narnia, #4)'],
    ['Educated: A Memoir', 'Educated (Large Print)'],
    ['Sapiens: A Brief History of Humankind', 'Sapiens'],
    ['Star Wars: Lost Stars', 'Lost Stars'],
    ['Saga, Vol. 02', 'Saga Volume Two'],
    ['Slaughterhouse-Five', 'Slaughterhouse 5'],
    ['Legends & Lattes', 'Legends and Lattes'],
    ['Les Misérables', 'LES MISERABLES'],
    ['The Colour of Magic', 'The Color of Magic'],
    ['A Wizard of Eartsea', 'A Wizard of Earthsea'],
    ['Мастер и Маргарита', 'мастер и маргарита'],
    ['?', '?'],
    ['Freedom™', 'Freedom'],
    ['Force Awakens (Star Wars), The /', 'The Force Awakens'],
    ['Saga (Saga, #2)', 'Saga, Vol. 2'],
  ])('%s is %s', (a, b) => {
    expect([compareBooks(book(a), book(b)), compareBooks(book(b), book(a))]).toEqual(['same', 'same'])
  })

  test.each([
    ['Dune', 'Dune Messiah'],
    ['Dune', 'Chapterhouse: Dune'],
    ['Saga, Vol. 7', 'Saga, Vol. 17'],
    ['Saga, Vol. 2', 'Saga'],
    ['The Walking Dead, Vol. 1: Days Gone Bye', 'The Walking Dead, Book One'],
    ['Batman: Hush', 'Batman: Year One'],
    ['Batman: Hush', 'Batman'],
    ['Coraline', 'Coraline: The Graphic Novel'],
    ['Magician (Riftwar, #1)', 'Magician (Riftwar, #1-2)'],
    ['Never Never (Never Never, #1)', 'Never Never (Never Never, #2)'],
    ['Dead Beat', 'Dead Heat'],
    ['Clockwork Prince', 'Clockwork Princess'],
    ['Ramona and Her Father', 'Ramona and Her Mother'],
    ['Private', 'Private #1 Suspect'],
    ['Saga #1', 'Saga, Vol. 1'],
    ['Alien', 'Aliens'],
    ['Clockwork Angel', 'The Infernal Devices: Clockwork Angel (The Infernal Devices: Manga, #1)'],
    ['Soulless (Parasol Protectorate, #1)', 'Soulless (Parasol Protectorate Manga, #1)'],
    ['The Firm', 'The Firm (Penguin Readers, Level 5)'],
    ['Mostly Harmless', 'Mostly Harmless: A Trilogy in Four Parts'],
    ['Bone: The Complete Edition', 'Bone: Tall Tales'],
    ['Attack on Titan, Vol. 1 (Attack on Titan, #1)', 'Attack on Titan: No Regrets, Volume 01'],
    ['The Dark Knight Returns (The Dark Knight Saga, #1)', 'The Dark Knight Returns #1'],
    ['Two Treatises of Government', 'Second Treatise of Government'],
    ['海辺のカフカ', 'ノルウェイの森'],
    ['', ''],
  ])('%s is not %s', (a, b) => {
    expect([compareBooks(book(a), book(b)), compareBooks(book(b), book(a))]).toEqual([
      'different',
      'different',
    ])
  })

  test('other titles count', () => {
    expect(
      compareBooks(book('Northern Lights'), {
        ...book('The Golden Compass'),
        otherTitles: ['Northern Lights'],
      }),
    ).toBe('same')
  })
})

test.each([
  ['Le Guin, Ursula K.', 'ursula leguin', 'same'],
  ['Tolkien, J. R. R. (John Ronald Reuel), 1892-1973', 'JRR Tolkien', 'same'],
  ['King, Martin Luther, Jr.', 'Martin Luther King Jr.', 'same'],
  ['García Márquez, Gabriel', 'Gabriel Garcia Marquez', 'same'],
  ['Murakami Haruki', 'Haruki Murakami', 'same'],
  ['Fyodor Dostoevsky', 'Fyodor Dostoyevsky', 'same'],
  ['Herbert', 'Frank Herbert', 'same'],
  ['Homer', 'Homer, Robert Fagles', 'same'],
  ['Neil Gaiman', 'Terry Pratchett & Neil Gaiman', 'same'],
  ['Anyone', '', 'same'],
  ['Herbert, Brian', 'Frank Herbert', 'other-author'],
  ['Stephen King', 'Stephen Fry', 'other-author'],
  ['Anne Brontë', 'Emily Brontë', 'other-author'],
  ['John Keats\tAnn Editor', 'John Donne\tAnn Editor', 'other-author'],
  ['Unknown', 'Frank Herbert', 'unknown-author'],
  [' ', 'Frank Herbert', 'unknown-author'],
])('a record by %j and an entry by %j: %s', (ours, theirs, likeness) => {
  expect(compareBooks(book('Poems', ours), book('Poems', theirs))).toBe(likeness)
})

describe('a catalogue', () => {
  const groupsOf = (...books) => {
    const catalogue = new Catalogue(books)
    return books.map((_, i) => catalogue.groupOf(i))
  }

  test('groups spellings of one book', () => {
    const books = [
      book('Dune', 'Frank Herbert'),
      book('Dune Messiah', 'Frank Herbert'),
      book('Dune (Dune, #1)', 'Herbert, Frank'),
      book('dune', ''),
    ]
    expect(groupsOf(...books)).toEqual([0, 1, 0, 0])
    expect(new Catalogue(books).matchRecord(book('DUNE', 'F. Herbert'))).toMatchObject({
      verdict: 'match',
      books: [0, 2, 3],
    })
  })

  test('keeps two entries apart where one word of subtitle may mark a sequel', () => {
    const books = [book('Humans of New York'), book('Humans of New York: Stories')]
    expect(books.map((one) => new Catalogue(books).matchRecord(one).books)).toEqual([[0], [1]])
    expect(groupsOf(book('Sapiens'), book('Sapiens: A Brief History'))).toEqual([0, 0])
  })

  test.each(['Stories', 'Poems', 'A Novel'])('joins a title to one with ": %s" on another list', (label) => {
    const across = new Catalogue([
      { ...book('Salt Hours'), list: 'spring' },
      { ...book(`Salt Hours: ${label}`), list: 'autumn' },
    ])
    expect(across.areOneBook([0, 1])).toBe(true)
  })

  test('keeps them apart on every list once one list holds both', () => {
    const catalogue = new Catalogue([
      { ...book('Salt Hours'), list: 'spring' },
      { ...book('Salt Hours'), list: 'autumn' },
      { ...book('Salt Hours: Stories'), list: 'autumn' },
      { ...book('Salt Hours: Stories'), list: 'winter' },
    ])
    expect([0, 1, 2, 3].map((i) => catalogue.groupOf(i))).toEqual([0, 0, 2, 2])
  })

  test('groups a translation by its other title', () => {
    const translated = { ...book('The Stranger'), otherTitles: ["L'Étranger", 'The Outsider'] }
    expect(groupsOf(book('The Outsider'), translated, book("L'etranger"))).toEqual([0, 0, 0])
  })

  test('does not chain two books through a vague third', () => {
    expect(
      groupsOf(book('Home', ''), book('Home', 'Toni Morrison'), book('Home', 'Marilynne Robinson')),
    ).toEqual([0, 1, 2])
    expect(
      groupsOf(book('Poems', 'Brontë'), book('Poems', 'Anne Brontë'), book('Poems', 'Emily Brontë')),
    ).toEqual([0, 1, 2])
    expect(groupsOf(book('Magician'), book('Magician: Master'), book('Magician: Apprentice'))).toEqual([
      0, 1, 2,
    ])
  })

  test('does not match an author’s entry through one that has no author', () => {
    const catalogue = new Catalogue([book('Home', 'Toni Morrison'), book('Home', '')])
    expect(catalogue.matchRecord(book('Home', 'Harlan Coben'))).toMatchObject({
      verdict: 'match',
      books: [1],
    })
  })

  test('asks when a record could be several books, or another volume', () => {
    const catalogue = new Catalogue([
      book('Magician: Master'),
      book('Magician: Apprentice'),
      book('Mistborn'),
    ])
    expect(catalogue.matchRecord(book('Magician'))).toMatchObject({ verdict: 'ask', books: [0, 1] })
    expect(catalogue.matchRecord(book('Mistborn: Secret History'))).toMatchObject({
      verdict: 'ask',
      books: [2],
    })
  })
})
