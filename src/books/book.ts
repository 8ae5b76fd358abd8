/** A book as somebody wrote it down. `authors` is free text: tab-separated, "Last, First", or empty. */
export interface Book {
  title: string
  authors: string
}

/** A book on a list, with any other titles that `config/` gives it. */
export interface ListedBook extends Book {
  otherTitles?: readonly string[]
}
