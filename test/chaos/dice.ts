import { Random } from '../evaluation/random.ts'

/** The seed fixes the plan and the faults. Their timing against the bot is the machine's. */
export class Dice extends Random {
  /** Deals each item once before any comes again, so that a short run meets them all. */
  deck<Item>(items: readonly Item[]): () => Item {
    const left: Item[] = []
    return () => {
      if (left.length === 0) left.push(...this.shuffled(items))
      return left.pop()!
    }
  }
}
