import { describe, expect, it } from 'vitest'
import writeXlsx from 'write-excel-file/node'
import { readPrompts } from '../../../src/adapters/files/read-prompts.ts'
import { PROMPTS } from '../../core/challenges/prompts.ts'
import { read } from './read.ts'

const FOUR = ['A retold myth', 'A café, bakery or kitchen', '100 pages or fewer', 'Letters; or diaries']
const typed = (line) => FOUR.map((text, i) => line(text, i + 1)).join('\n')
const plain = FOUR.join('\n')
const prompts = (content, options = {}) => readPrompts(Buffer.from(content), options)

describe('a file of prompts', () => {
  it.each([
    ['txt', plain],
    ['txt', `\ufeff${FOUR.join('  \r\n\r\n')}\r\n`],
    ['txt', Buffer.from(`\ufeff${plain}`, 'utf16le')],
    ['txt', Buffer.from(plain, 'latin1')],
    ['txt', typed((text, n) => `${n}. ${text}`)],
    ['txt', typed((text, n) => `${n})\t${text}`)],
    ['txt', typed((text, n) => `${n}\t${text}`)],
    ['txt', typed((text, n) => `${n} - ${text}`)],
    ['md', `# Winter\n\n${typed((text) => `- [ ] ${text}`)}`],
    ['txt', `Winter Challenge\n${typed((text) => `• ${text}`)}`],
    ['csv', `Prompt\n${typed((text) => `"${text}"`)}`],
    ['csv', typed((text) => `"${text}",,`)],
    ['csv', `No.,Prompt,Hint\n${typed((text, n) => `${n},"${text}",Ask us`)}`],
    ['csv', `Month,Theme\n${typed((text, n) => `${['May', 'June', 'July', 'August'][n - 1]},"${text}"`)}`],
    ['csv', `No.,Prompt\n${typed((text, n) => `${n}.0,"${text}"`)}`],
    ['csv', `#;Prompt\n${typed((text, n) => `${n};"${text}"`)}`],
  ])('is read from a .%s (%#)', async (ending, content) => {
    expect((await prompts(content, { fileName: `prompts.${ending}` })).prompts).toEqual(FOUR)
  })

  it('is read as a grid from a workbook, a CSV or pasted cells, less its heading and free centre', async () => {
    const squares = PROMPTS.slice(0, 24)
    const cells = squares.toSpliced(12, 0, 'FREE SPACE')
    const rows = [[...'BINGO'], ...[0, 5, 10, 15, 20].map((start) => cells.slice(start, start + 5))]
    for (const [fileName, content] of [
      ['card.xlsx', await writeXlsx(rows).toBuffer()],
      ['card.csv', rows.map((row) => row.map((cell) => `"${cell}"`).join()).join('\n')],
      [undefined, rows.map((row) => row.join('\t').replace('FREE SPACE', '★ Free ★')).join('\n')],
    ])
      expect(await prompts(content, { fileName, isBingo: true })).toEqual({
        prompts: squares,
        notes: [expect.stringContaining('heading'), expect.stringContaining('free square')],
      })
  })

  it.each([
    ['Your choice\nA play\nYour choice', 'more than once'],
    ['Dune by Frank Herbert\nEmma by Jane Austen', 'look like books'],
    ['Prompt\tHint\nA play\tAsk us\nA myth\tUpstairs', 'other columns'],
    [Buffer.from(plain, 'latin1'), '--encoding'],
  ])('gets a note of what is in doubt (%#)', async (content, note) => {
    expect((await prompts(content)).notes.join()).toContain(note)
  })

  it.each([
    ['January\tA play\nFebruary\tA myth', 'Keep only the prompts'],
    ['%PDF-1.7\n', 'PDF'],
    ['A play\n'.repeat(150_000), '1 MB'],
  ])('is refused with the cause (%#)', async (content, cause) => {
    await expect(prompts(content)).rejects.toThrow(cause)
  })
})

describe('a file of books', () => {
  it.each([
    PROMPTS.join('\n'),
    PROMPTS.slice(0, 9)
      .map((text, i) => `${i + 1}. ${text}`)
      .join('\n'),
    `Title\n${PROMPTS.slice(0, 8).join('\n')}`,
    'Read a memoir\nRead something funny\nListen to an audiobook',
    'A book by a local author\nA novel by someone you have met\nRecommended by a friend',
    'Un libro de viajes\nUna novela corta\nUn libro prestado',
  ])('is refused if it holds prompts (%#)', async (content) => {
    await expect(read(content)).rejects.toThrow(/look like prompts.*--prompts/)
  })

  it.each([
    [['Dune', 'Emma', 'Beloved', 'Middlemarch']],
    [['The Book Thief', 'The Jungle Book', 'The Graveyard Book', 'The Book of Form and Emptiness']],
    [['A Man Called Ove', 'A Little Life', 'A Room with a View', 'A Tale for the Time Being']],
    [['Book Lovers', 'Beach Read', 'People of the Book', 'Funny Story']],
    [['Something Wicked This Way Comes', 'Any Human Heart', 'Written on the Body', 'Rebecca']],
    [['Trust: A Novel', 'James: A Novel', 'Educated: A Memoir', 'Orbital']],
  ])('is not refused for having no authors: %j', async (titles) => {
    expect((await read(`Title\n${titles.join('\n')}`)).books.map(({ title }) => title)).toEqual(titles)
  })

  it('is not refused for titles like prompts once they have authors', async () => {
    const content = 'A Book of Common Prayer by Joan Didion\nA Novel Bookstore by Laurence Cossé'
    expect((await read(content)).books).toHaveLength(2)
  })
})

it('says that catalogue records are no prompts', async () => {
  await expect(prompts('TY  - BOOK\nTI  - Dune\nER  - \n')).rejects.toThrow(
    /catalogue records, and no prompts/,
  )
})
