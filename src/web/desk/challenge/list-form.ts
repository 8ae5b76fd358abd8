import { html } from 'hono/html'
import type { Shape } from '../../../core/challenges/shape.ts'
import { UserError } from '../../../core/user-error.ts'
import { Controls } from '../../look/controls.ts'
import type { Html } from '../../look/words.ts'
import type { Field } from '../../visit.ts'
import type { FormRead } from './form-reader.ts'

const KIND_NAMES: Record<Shape['kind'], string> = {
  list: 'A list of books',
  any: 'Any books',
  prompts: 'Prompts',
  bingo: 'Bingo',
}

export const BOOK_LINES =
  'Give a book as “Title by Author”, or paste the title and author columns from a spreadsheet.'
export const BINGO_LINES = 'A bingo takes 9, 16 or 25 prompts row by row, or 8 or 24 around a free centre.'

export function listForm(field: Field, timeZone: string): Html {
  const form = new Controls(field)
  return html`<form method="post" action="/desk/lists/new" enctype="multipart/form-data" class="card fields">
    ${titleAndDue(form, timeZone)}
    ${form.select({ name: 'kind', label: 'Shape', hint: 'In all but the first, readers choose their own books.' }, Object.entries(KIND_NAMES))}
    ${form.input({ name: 'goal', label: 'Goal', hint: 'How many books complete it. Needed for any books, and not used for bingo. Otherwise leave it empty for all of them.' })}
    ${form.input({ name: 'from', label: 'First day (optional)', hint: 'Books finished earlier do not count. Where readers choose their books, it is today unless you give one.' })}
    ${description(form)}
    ${form.area({ name: 'books', label: 'Books or prompts', hint: `One on each line. ${BOOK_LINES} ${BINGO_LINES}` }, 8)}
    ${fileFields(field)}
    <button>Preview the list</button>
  </form>`
}

export function titleAndDue(form: Controls, timeZone: string, more = ''): Html {
  return html`${form.input({ name: 'title', label: 'Title', hint: 'For example, Winter Reading Challenge', required: true })}
  ${form.input({ name: 'due', label: 'Due date', hint: `Write the month as a word, as in 31 March. The list closes at the end of that day, ${timeZone} time.${more}`, required: true })}`
}

export function description(form: Controls): Html {
  return form.area(
    { name: 'description', label: 'Description (optional)', hint: "A few words for the list's page." },
    3,
  )
}

export function fileFields(field: Field): Html {
  const form = new Controls(field)
  return html`${form.file({ name: 'file', label: 'Or choose a file', hint: 'A spreadsheet (.xlsx, .ods or CSV), a Word document, plain text, MARC 21 or RIS from your catalogue, or an export from Goodreads, StoryGraph, LibraryThing or Calibre. Up to 10 MB.' })}
    <details ${['shelf', 'sheet', 'encoding'].some((name) => field(name)) && 'open'}>
      <summary>Options for a file</summary>
      <div class="fields">
        ${form.input({ name: 'shelf', label: 'Shelf', hint: 'Takes only this shelf, tag or collection of an export.' })}
        ${form.input({ name: 'sheet', label: 'Sheet', hint: 'Which sheet of a workbook has the books.' })}
        ${form.input({ name: 'encoding', label: 'Encoding', hint: 'Only if letters look wrong. For example, windows-1250' })}
      </div>
    </details>`
}

/** Under a preview. */
export function formAgain(form: Html, { hadFile }: FormRead): Html {
  return html`<details>
    <summary>Change something${hadFile && ' (you will need to choose the file again)'}</summary>
    ${form}
  </details>`
}

export function goalIn(field: Field): number | undefined {
  if (!/^\d{0,9}$/.test(field('goal'))) throw new UserError('The goal must be a whole number, such as 5.')
  return field('goal') ? Number(field('goal')) : undefined
}
