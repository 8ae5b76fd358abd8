import { html } from 'hono/html'
import type { Html } from '../look/words.ts'

/** `field` gives what was typed before, so that a mistake costs no typing. */
export function listForm(field: (name: string) => string, timeZone: string): Html {
  const labelled = (name: string, label: string, hint: string, control: Html): Html =>
    html`<div>
      <label for="${name}">${label}</label>
      <p class="hint" id="${name}-hint">${hint}</p>
      ${control}
    </div>`
  const named = (name: string): Html => html`id="${name}" name="${name}" aria-describedby="${name}-hint"`
  const input = (name: string, label: string, hint: string, required = false): Html =>
    labelled(
      name,
      label,
      hint,
      html`<input ${named(name)} value="${field(name)}" ${required && 'required'} />`,
    )
  const area = (name: string, label: string, hint: string, rows: number): Html =>
    // prettier-ignore
    labelled(name, label, hint, html`<textarea ${named(name)} rows="${rows}">${field(name)}</textarea>`)

  return html`<form method="post" action="/desk/lists/new" enctype="multipart/form-data" class="card fields">
    ${input('title', 'Title', 'For example, Winter Reading Challenge', true)}
    ${input('due', 'Due date', `Write the month as a word, as in 31 March. The list closes at the end of that day, ${timeZone} time.`, true)}
    ${area('description', 'Description (optional)', "A few words for the list's page.", 2)}
    ${area('books', 'Books', 'One on each line, as “Title by Author”. Or paste the title and author columns from a spreadsheet.', 8)}
    ${labelled(
      'file',
      'Or choose a file',
      'CSV, .xlsx or text, or an export from Goodreads, StoryGraph, LibraryThing or Calibre. Up to 10 MB.',
      html`<input type="file" ${named('file')} />`,
    )}
    <details ${['shelf', 'sheet', 'encoding'].some((name) => field(name)) && 'open'}>
      <summary>Options for a file</summary>
      <div class="fields">
        ${input('shelf', 'Shelf', 'Takes only this shelf, tag or collection of an export.')}
        ${input('sheet', 'Sheet', 'Which sheet of a workbook has the books.')}
        ${input('encoding', 'Encoding', 'Only if letters look wrong. For example, windows-1250')}
      </div>
    </details>
    <button>Preview the list</button>
  </form>`
}
