import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { notes, pairs, read, THREE } from './read.ts'

const body = 'Dune,Frank Herbert\nLes Misérables,Victor Hugo\n1984,George Orwell\n'
const clean = `Title,Author\n${body}`
const eachRow = (change) => THREE.map(([title, author], i) => change(title, author, i + 1)).join('\n')

describe('a table', () => {
  it.each(
    Object.entries({
      clean,
      semicolons: clean.replaceAll(',', ';'),
      'Excel Unicode text': iconv.encode(clean.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
      'Windows-1252': iconv.encode(clean.replaceAll('\n', '\r\n'), 'cp1252'),
      'a sep= line': `sep=^\n${clean.replaceAll(',', '^')}`,
      'padded quotes': clean.replace(/[^,\n]+/g, ' "$&" '),
      'empty columns': clean.replaceAll(',', ',,').replace(/^.+$/gm, ',$&,'),
      'empty rows': clean.replaceAll('\n', '\n,\n \n'),
      'no-break spaces and NFD': clean.replaceAll(' ', '\u00a0').normalize('NFD'),
      'control characters': clean.replace('Dune', '\x1b[1mDu\u200bne\x1b[0m\0\u202e'),
      'title rows': `Winter reading, "2027"\nTitle:,Our list\n\n${clean}`,
      'a title row with other separators': `Books; for; all\n${clean}`,
      footers: `${clean}\nTotal,3\n3 books\nExported on 2026-12-01,\nPage 1 of 1`,
      'a repeated header': clean.replace('1984', 'Title,Author\n1984'),
      'a code fence': `\`\`\`csv\n${clean}\`\`\`\n`,
      Markdown: `| Title | Author |\n|---|:--|\n${eachRow((t, a) => `| *${t}* | ${a} |`)}`,
      'other spellings': ` BOOK_TITLE ,Author(s)\n${body}`,
      'longer names': `Title (required),Author / Illustrator\n${body}`,
      'vague names': `Book,Writer\n${body}`,
      German: `Titel,Autor*in\n${body}`,
      Japanese: `書名,著者\n${body}`,
      'like-named columns': `Series title,Author ID,Author,Original title,Title\n${eachRow((t, a) => `x,7,${a},y,${t}`)}`,
      'name columns': `Author Last Name,Author First Name,Title\n${eachRow((t, a) => `${a.split(' ').reverse()},${t}`)}`,
      'Author beside First name': `Author,First name,Title\n${eachRow((t, a) => `${a.split(' ').reverse()},${t}`)}`,
      'other separators': `RECORD #~TITLE~AUTHOR\n${eachRow((t, a, n) => `b100000${n}~${t}~${a}`)}`,
      'no header, with a month and a branch': eachRow(
        (t, a, n) => `${['May', 'June', 'July'][n - 1]};${t};${a};Central`,
      ),
      'no header': body,
      'group names': `Book,Author,\nTitle,First,Last\n${eachRow((t, a) => `${t},${a.split(' ')}`)}`,
      'a closing remark': `${clean}\nPlease hand this in by Friday.,`,
      'no header, with numbers': eachRow((t, a, n) => `${n};${t};${a};1900`),
      'numbers as formulas': clean.replace('1984', '"=""1984"""'),
    }),
  )('gives the same books with %s', async (_, content) => expect(await pairs(content)).toEqual(THREE))

  it.each([
    ['Title,Author\nDune,Frank Herbert\n\nI, Robot,Isaac Asimov', /Row 4 .* 3 cells/],
    ['Title,Author,Notes\nI, Robot,Isaac Asimov,', /Row 2 .* 4 cells/],
    ['Title,Author,Notes\nDune,Frank Herbert\nI, Robot,Isaac Asimov', /Row 3 .*quotation marks/],
    ['Title,Author\nDune,Frank Herbert\n,Jane Austen', /Row 3 .*no title/],
    ['Title,Author\n"Dune,Frank Herbert\nEmma,Jane Austen', /Row 2 .*never closed/],
    ['Title,Author\n"Dune,Frank Herbert\n"Emma",Jane Austen', /Row 2 .*never closed/],
    ['Title,Title,Author\nDune,Emma,Jane Austen', /two columns named "Title"/],
    ['Title,Author\n#REF!,Jane Austen', /Row 2 .*spreadsheet error/],
    [`Foo,Bar\n${body}`, /No column is named Title/],
    ['Author,Year\nFrank Herbert,1965', /No column is named Title/],
    ['Title,Author\n', /no books/],
    ['Title,Dune,Emma\nAuthor,Frank Herbert,Jane Austen', /across the page/],
  ])('refuses %j', (content, cause) => expect(read(content)).rejects.toThrow(cause))

  it('keeps titles that look like footers or headers', async () => {
    const books = [
      ['Total Recall', ''],
      ['Sum', 'David Eagleman'],
      ['Author, Author', 'David Lodge'],
      ['Either / Or', 'Elif Batuman'],
    ]
    expect(await pairs(`Title;Author\n${books.map((book) => book.join(';')).join('\n')}`)).toEqual(books)
  })

  it('tells of skipped rows, repeats and missing authors', async () => {
    const said = await notes(`Our list\n${clean}DUNE,"Herbert, Frank"\nBeowulf,\nTotal: 5`)
    expect(said).toMatch(/not books: row 1 "Our list", row 8 "Total: 5"/)
    expect(said).toMatch(/repeats: row 6 "DUNE"/)
    expect(said).toMatch(/to check: row 7 "Beowulf"/)
  })

  it('with no header is not taken for a typed list because of one title', async () => {
    expect(await pairs('Dune,Frank Herbert\nDeath by Black Hole,Neil Tyson')).toEqual([
      THREE[0],
      ['Death by Black Hole', 'Neil Tyson'],
    ])
  })

  it('asks for the encoding where Chinese and Korean fit alike', async () => {
    const file = iconv.encode('Title,Author\n红楼红楼红楼,Cao Xueqin', 'gbk')
    await expect(read(file)).rejects.toThrow(/encoding is unclear.*row 2.*--encoding/)
    expect(await pairs(file, { encoding: 'gbk' })).toEqual([['红楼红楼红楼', 'Cao Xueqin']])
  })

  it('keeps a book whose other columns look like a footer', async () => {
    expect(await pairs('Link,Title,Author,Notes\nhttps://books.example,Beowulf,,Due: May')).toEqual([
      ['Beowulf', ''],
    ])
  })

  it('tells of a guessed encoding', async () => {
    expect(await notes(iconv.encode(clean, 'cp1252'))).toMatch(/windows-1252, so row 3 reads "Les Misérables/)
  })
})

describe('authors', () => {
  it.each([
    ['Herbert, Frank', 'Frank Herbert'],
    ['Le Guin, Ursula K.', 'Ursula K. Le Guin'],
    ['García Márquez, Gabriel', 'Gabriel García Márquez'],
    ['King, Martin Luther, Jr.', 'Martin Luther King Jr.'],
    ['Kurt Vonnegut, Jr.', 'Kurt Vonnegut Jr.'],
    ['Tolkien, J. R. R. (John Ronald Reuel), 1892-1973, author.', 'J. R. R. Tolkien'],
    ['Doyle, Arthur Conan, Sir, 1859-1930.', 'Arthur Conan Doyle'],
    ['Atwood, Margaret, 1939-', 'Margaret Atwood'],
    ['Atwood, Margaret, 1939- author.', 'Margaret Atwood'],
    ['Terry Pratchett, Neil Gaiman', 'Terry Pratchett\tNeil Gaiman'],
    ['Terry Pratchett and Neil Gaiman', 'Terry Pratchett\tNeil Gaiman'],
    ['Terry Pratchett\nNeil Gaiman', 'Terry Pratchett\tNeil Gaiman'],
    ['Pratchett, Terry; Gaiman, Neil', 'Terry Pratchett\tNeil Gaiman'],
    ['Pratchett, Terry, and Neil Gaiman', 'Terry Pratchett\tNeil Gaiman'],
    ['Young, Ed', 'Ed Young'],
    ['Mac Barnett, Jon Klassen', 'Mac Barnett\tJon Klassen'],
    ['Better Homes and Gardens', 'Better Homes and Gardens'],
    ['Frank\nHerbert', 'Frank Herbert'],
    ['Stan and Jan Berenstain', 'Stan and Jan Berenstain'],
    ['Homer, Robert Fagles', 'Homer, Robert Fagles'],
  ])('reads %j', async (cell, authors) => {
    expect(await pairs(`Title,Author\nA Book,"${cell}"`)).toEqual([['A Book', authors]])
  })

  it('lets the other rows settle a doubtful comma', async () => {
    const books = await pairs('Title;Author\nKim;Kipling, Rudyard\nEmily Climbs;Montgomery, Lucy Maud')
    expect(books[1]).toEqual(['Emily Climbs', 'Lucy Maud Montgomery'])
  })
})

it.each(['', ',Central'])(
  'reads a table with no header whose books are all by one author (%j)',
  async (branch) => {
    const books = ['Things Fall Apart', 'Arrow of God', 'No Longer at Ease'].map((title) => [
      title,
      'Chinua Achebe',
    ])
    expect(
      await pairs(books.map((book) => book.join() + branch).join('\n'), { fileName: 'books.csv' }),
    ).toEqual(books)
  },
)
