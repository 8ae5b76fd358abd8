import { describe, expect, it } from 'vitest'
import { notes, pairs, read, THREE } from './read.ts'

const typed = (line) => THREE.map(([title, author], i) => line(title, author, i + 1)).join('\n')
const plain = typed((t, a) => `${t} by ${a}`)
const numbered = typed((t, a, n) => `${n}. ${t} by ${a}`)

describe('a typed list', () => {
  it.each([
    plain,
    numbered,
    typed((t, a, n) => `${n}) ${t} - ${a}`),
    typed((t, a, n) => `${n} ${t} – ${a}`),
    typed((t, a, n) => `${n} - ${t}—${a}`),
    typed((t, a, n) => `${n}.\t${t}, by ${a}.`),
    typed((t, a, n) => `${n}. ${t}, ${a}`),
    typed((t, a, n) => `${n}. ${t}\t${a}`),
    typed((t, a) => `• “${t}” BY ${a} (1900)`),
    typed((t, a) => `- [ ] **${t}** by ${a}`),
    typed((t, a) => `${t} (${a})`),
    typed((t, a) => `${t} / ${a}`),
    typed((t, a) => `${t}, ${a}`),
    typed((t, a) => `${t}\nby ${a}\n`),
    typed((t, a) => `"${t}, by ${a}",,`),
    typed((t, a) => `${t} by ${a.split(' ').reverse().join(', ')}`),
    typed((t, a) => `${a} - ${t}`),
    `Author: Title\n${typed((t, a) => `${a}: ${t}`)}`,
    `Winter Reading Challenge\n${plain}`,
    `Cosy evenings\n\n${plain}`,
    `Books:\n${plain}\n\nTotal: 3`,
    `# Cosy evenings\n${plain}`,
    `Cosy evenings\n=====\n${plain}`,
    `Summer Reading - 2027\n${plain}`,
    `2027 Reading Challenge\n${numbered}\nHappy reading!`,
    `Staff picks by Ann Example\n\n${numbered}`,
    `${plain}\nCompiled by Ann Example`,
    `Title\n${plain}`,
    `Our Winter Shelf\n${plain}`,
    `Fiction\n${plain.replace('1984', '\nClassics\n1984')}`,
    `${numbered}\n   Loved by many readers`,
    typed((t, a) => `Title: ${t}\nAuthor: ${a}\n`),
    typed((t, a, n) => `${'I'.repeat(n)}. ${t} by ${a}`),
    typed(
      (t, a, n) =>
        `${t} - ${a} - ${['Literary Fiction', 'Penguin Classics', 'Hosted by the library'][n - 1]}`,
    ),
    typed((t, a, n) => `${t} by ${a}, ${['264 pages', 'Grades 5-8', 'Knopf, 2012'][n - 1]}`),
    typed((t, a) => `${t} by ${a}. A tale that is told by many, and loved by all.`),
    typed((t, a) => `${t} by ${a} (Ace, 1990) ★★★★`),
    typed((t, a, n) => `${['January', 'February', 'March'][n - 1]}: ${t} by ${a}`),
    typed((t, a, n) => `Week ${n} - ${t} - ${a}`),
    typed((t, a, n) => `May ${n + 10}, 2027 ${t} by ${a}`),
    typed((t, a, n) => `**${['Sci-fi', 'Classic', 'Dystopian fiction'][n - 1]}:** ${t} by ${a}`),
    typed((t, a) => `${a.split(' ').reverse().join(', ')}. ${t}. New York: Ace, 1990.`),
    typed((t, a) => `${a.split(' ').reverse().join(', ')} (1990). ${t}. Ace.`),
    typed((t, a) => `${a.split(' ').reverse().join(', ')}   *${t}*`),
    typed((t, a) => `*${t}*, ${a}, Ace Books`),
    typed((t, a) => `- ${t}. ${a}`),
    typed((t, a) => `${a}: ${t}`),
    typed((t, a) => `[${t}](/books/a_(b)) by ${a}`),
    `## 2026\n\n${plain.replace('1984', '\n## 2025\n\n1984')}`,
    `I. Far away\n${plain.replace('1984', 'II. Near at hand\n1984')}`,
    `---\ntitle: Our shelf\n---\n<div>\n${plain}\n</div>`,
    typed((t, a) => `${t} – ${a}\nIt is a long book, and all of us who read it were glad that we did.`),
    typed((t, a) => `${t}\n${a}\n`),
    typed((t, a) => `${t}\n${a}\n[link](https://books.example)`),
    typed((t, a) => `Bonus read: _${t}_ by ${a}`),
    typed((t, a) => `* ${t} - ${a}\n${'  and so the blurb goes on over\n'.repeat(4)}`),
    typed((t, a, n) => `${2020 + n} ${t} by ${a}`),
    `${typed((t, a, n) => `Tuesday, May ${n} at 7pm: ${t} by ${a}`)}\nJune – no meeting`,
    typed((t, a, n) => `${n > 1 ? 'Honor' : 'Winner'}: ${t} by ${a}`),
    typed((t, a) => `${a}. ${t}.`),
    typed((t, a) => `${a.split(' ').reverse().join(', ')}: ${t}`),
    typed((t, a) => `${t} / ${a} ; with a foreword by Ann Example.`),
    plain.replace('Les', '**Older readers**\nLes').replace('1984', 'NEW ARRIVALS\n1984'),
    typed((t, a) => `${t}; ${a} 2027/01/30`),
    typed((t, a) => `- ${a} _${t}_`),
    typed((t, a) => `${t}\nBy ${a}\nPublisher: Ace\nPages: 300\n`),
    `Title   Author\n${typed((t, a) => t.padEnd(20) + a)}`,
  ])('reads %j', async (text) => expect(await pairs(text)).toEqual(THREE))

  it.each([
    ['Death by Black Hole by Neil deGrasse Tyson', 'Death by Black Hole', 'Neil deGrasse Tyson'],
    ['By the Shores of Silver Lake by Laura Wilder', 'By the Shores of Silver Lake', 'Laura Wilder'],
    ['North by Northwest - Ernest Lehman', 'North by Northwest', 'Ernest Lehman'],
    ['Eat, Pray, Love by Elizabeth Gilbert', 'Eat, Pray, Love', 'Elizabeth Gilbert'],
    ['Maus - A Tale by Art Spiegelman', 'Maus - A Tale', 'Art Spiegelman'],
    ['2001: A Space Odyssey by Arthur C. Clarke', '2001: A Space Odyssey', 'Arthur C. Clarke'],
    ['13 Reasons Why by Jay Asher', '13 Reasons Why', 'Jay Asher'],
    ['Day by Day Armageddon (Days, #1) by J.L. Bourne', 'Day by Day Armageddon (Days, #1)', 'J.L. Bourne'],
    ['11/22/63 by Stephen King', '11/22/63', 'Stephen King'],
    ['Matilda by Roald Dahl, illustrated by Quentin Blake', 'Matilda', 'Roald Dahl'],
    ['Emma by Jane Austen - a comedy', 'Emma', 'Jane Austen'],
    ['The Odyssey by Homer', 'The Odyssey', 'Homer'],
    ['Thank You, Mr. Falker by Patricia Polacco', 'Thank You, Mr. Falker', 'Patricia Polacco'],
    ['March: Book One by John Lewis', 'March: Book One', 'John Lewis'],
    ['Good Omens by Terry Pratchett, Neil Gaiman', 'Good Omens', 'Terry Pratchett\tNeil Gaiman'],
    ['The Snowy Day written and illustrated by Ezra Keats *', 'The Snowy Day', 'Ezra Keats'],
    ['Stand by Me', 'Stand by Me', ''],
    ['Beowulf', 'Beowulf', ''],
  ])('divides %j, first or last, numbered or not', async (line, ...book) => {
    expect(await pairs(`${plain}\n${line}`)).toEqual([...THREE, book])
    expect(await pairs(`${line}\n${plain}`)).toEqual([book, ...THREE])
    expect(await pairs(`${numbered}\n4. ${line}`)).toEqual([...THREE, book])
  })

  it('reads bare titles', async () => {
    const titles = ['The Book Thief', 'I, Robot', 'Death by Chocolate', 'Dune: Messiah', 'Emma']
    expect(await pairs(titles.join('\n'))).toEqual(titles.map((title) => [title, '']))
  })

  it('takes no titles for a count', async () => {
    const books = await pairs(
      '100 Poems by Seamus Heaney\n101 Dalmatians by Dodie Smith\n102 Minutes by Jim Dwyer',
    )
    expect(books.map(([title]) => title)).toEqual(['100 Poems', '101 Dalmatians', '102 Minutes'])
  })

  it('takes no titles for dates', async () => {
    expect(await pairs('Autumn - Ali Smith\nWinter - Ali Smith\n1984 - George Orwell')).toEqual([
      ['Autumn', 'Ali Smith'],
      ['Winter', 'Ali Smith'],
      THREE[2],
    ])
  })

  it('finds the end of a name in a citation, whatever its initials', async () => {
    const lines = [
      'Fitzgerald, F. Scott. The Great Gatsby. Scribner, 1925.',
      'Mandel, Emily St. John. Station Eleven. Knopf, 2014.',
      'Palacio, R. J. Wonder. Knopf, 2012.',
      "O'Brien, Robert C. Mrs. Frisby and the Rats of NIMH. 1971.",
      'Pratchett, T., & Gaiman, N. (1990). Good omens. Gollancz.',
    ]
    expect(await pairs(lines.join('\n'))).toEqual([
      ['The Great Gatsby', 'F. Scott Fitzgerald'],
      ['Station Eleven', 'Emily St. John Mandel'],
      ['Wonder', 'R. J. Palacio'],
      ['Mrs. Frisby and the Rats of NIMH', "Robert C. O'Brien"],
      ['Good omens', 'T. Pratchett\tN. Gaiman'],
    ])
  })

  it('marks the one "by" among bare titles', async () => {
    const { books } = await read('Dune\nEmma\nKim\nIt\nDeath by Black Hole')
    expect(books[4].doubts).toEqual([expect.stringContaining('wrongly divided')])
  })

  it('takes no series for an author', async () => {
    const titles = ['Persuader (Jack Reacher, #7)', 'Tripwire (Jack Reacher, #3)']
    expect(await pairs(titles.join('\n'))).toEqual(titles.map((title) => [title, '']))
  })

  it('tells of what it skipped or was unsure of', async () => {
    const said = await notes(`Cosy evenings\n${numbered} - bleak\n4. Death by Chocolate`)
    expect(said).toMatch(/not books: line 1 "Cosy evenings"/)
    expect(said).toMatch(/follows the book: line 4 "bleak"/)
    expect(said).toMatch(/to check:.* line 5 "Death"/)
  })

  it.each([
    ['Stephen King - Pet Sematary\nGeorge Orwell - Animal Farm', /Line 1 is ambiguous/],
    ['Dune by Frank Herbert; Emma by Jane Austen', /Line 1 .*several books/],
    ['Jane Austen - Emma\nFrank Herbert - Dune', /Line 1 is ambiguous.*"Author - Title"/],
    ['Dune, Frank Herbert\nGood Omens, Terry Pratchett, Neil Gaiman', /Line 2 .*several commas/],
  ])('refuses %j', (text, cause) => expect(read(text)).rejects.toThrow(cause))
})

it('tells a title that begins "No Book" from a month with no book', async () => {
  expect(
    await pairs('No Book but the World by Leah Cohen\nDune by Frank Herbert\nNo meeting - Summer Break'),
  ).toEqual([
    ['No Book but the World', 'Leah Cohen'],
    ['Dune', 'Frank Herbert'],
  ])
})
