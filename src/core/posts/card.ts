/** The words on a link card's picture. It never names a reader. */
export interface Card {
  kind: 'stamp' | 'bond'
  title: string
  authors: string
  list: string
  caption: string
}

/** Returns a PNG. */
export type DrawCard = (card: Card, signal: AbortSignal) => Promise<Uint8Array>
