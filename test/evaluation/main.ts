import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { Command, InvalidArgumentError } from 'commander'
import { parse } from 'csv-parse/sync'
import { z } from 'zod'
import type { Book } from '../../src/core/books/book.ts'
import { messageOf } from '../../src/core/user-error.ts'
import { Phrasings, trialsOf } from './cases.ts'
import { MATCHERS } from './matchers.ts'
import { Random } from './random.ts'
import { outcomeOf, type Result, shareOf } from './score.ts'

const DEVELOPMENT = fileURLToPath(new URL('phrasings/development.json', import.meta.url))

const command = new Command('npm run evaluate --')
  .description('Scores the matcher on posts and book records made from a CSV of books.')
  .argument('<csv>', 'UTF-8, with the columns "title" and "authors"')
  .option('--phrasings <file>', 'the posts to make (default: development.json)')
  .option('--seed <number>', 'decides every random choice', wholeNumber, 1)
  .option('--books <number>', 'try only this many of the books', wholeNumber)
  .option(
    '--failures',
    'print each case that biblio-bot gets wrong or does not match, and skip the other matchers',
  )
  .parse()

try {
  evaluate(command.args[0], command.opts())
} catch (error) {
  command.error(error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error))
}

function wholeNumber(text: string) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.')
  return Number(text)
}

function readBooks(path: string): Book[] {
  const columns = (names: string[]) =>
    names.map((name) =>
      name
        .trim()
        .toLowerCase()
        .replace(/^author$/, 'authors'),
    )
  const rows = parse<Partial<Book>>(readFileSync(path), { columns, bom: true, skip_empty_lines: true })
  const books = rows.flatMap(({ title, authors }) => (title && authors ? [{ title, authors }] : []))
  if (books.length === 0) throw new Error(`${path} has no row with both a "title" and "authors".`)
  return books
}

function evaluate(
  path: string,
  options: { phrasings?: string; seed?: number; books?: number; failures?: boolean },
) {
  const books = readBooks(path)
  const phrasings = Phrasings.parse(JSON.parse(readFileSync(options.phrasings ?? DEVELOPMENT, 'utf8')))
  const matchers = Object.entries(MATCHERS).slice(0, options.failures ? 1 : undefined)
  const results = matchers.map((): Result[] => [])
  for (const { list, cases } of trialsOf(
    books,
    options.books ?? books.length,
    phrasings,
    new Random(options.seed ?? 1),
  )) {
    matchers.forEach(([, matcher], i) => {
      const match = matcher(list)
      for (const one of cases) {
        const answer = match(one.input)
        const found = answer.books.map((entry) => list[entry])
        const outcome = outcomeOf(one, answer.verdict, found)
        const isTrue = one.wanted.length > 0
        results[i].push({ kind: one.kind, isTrue, outcome })
        if (options.failures && (isTrue ? outcome !== 'right' : outcome === 'wrong')) {
          console.log(
            [
              outcome,
              one.kind,
              JSON.stringify(Object.values(one.input)[0]),
              found.map((book) => book.title).join(' | '),
              answer.why,
            ].join('\t'),
          )
        }
      }
    })
  }
  const byKind = [...Map.groupBy(results[0], (result) => result.kind)]
  console.log('biblio-bot, by kind of case')
  console.table(
    Object.fromEntries(
      byKind.map(([kind, some]) => [
        kind,
        {
          cases: some.length,
          ...Object.fromEntries(
            (['right', 'asked', 'missed', 'wrong'] as const).map((outcome) => [
              outcome,
              shareOf(some, outcome),
            ]),
          ),
        },
      ]),
    ),
  )
  console.log(`All ${results[0].length} cases`)
  console.table(
    Object.fromEntries(
      matchers.map(([name], i) => [
        name,
        {
          'true cases matched outright': shareOf(
            results[i].filter(({ isTrue }) => isTrue),
            'right',
          ),
          'all cases matched wrongly': shareOf(results[i], 'wrong'),
        },
      ]),
    ),
  )
}
