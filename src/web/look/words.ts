import { html } from 'hono/html'
import { plainText } from '../../core/plain-text.ts'
import { type Line, textOf } from '../../core/posts/line.ts'
import type { Values, Wording } from '../../core/posts/wording.ts'

export type Html = ReturnType<typeof html>

/** Somebody's words, escaped, and isolated so that right-to-left text cannot reorder the sentence around it. */
export function theirs(text: string): Html {
  // A pile of accents would cover the lines around it.
  return html`<bdi>${plainText(text).replace(/(\p{M}{4})\p{M}+/gu, '$1')}</bdi>`
}

export function htmlOf(line: Line): Html {
  return html`${line.map((piece) => {
    if (piece.kind === 'link') return html`<a href="${piece.uri}">${theirs(piece.text)}</a>`
    return piece.kind === 'fixed' ? piece.text : theirs(piece.text)
  })}`
}

/** The sentences of `config/pages.yaml`, ready for a page. */
export class Words {
  readonly wording: Wording
  readonly libraryName: string

  constructor({ pageWording, libraryName }: { pageWording: Wording; libraryName: string }) {
    this.wording = pageWording
    this.libraryName = libraryName
  }

  say(key: string, values?: Values): Html {
    return htmlOf(this.wording.say(key, values))
  }

  text(key: string, values?: Values): string {
    return textOf(this.wording.say(key, values))
  }

  number(value: number): string {
    return value.toLocaleString(this.wording.language)
  }
}
