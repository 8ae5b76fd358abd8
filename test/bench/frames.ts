import { Random } from '../evaluation/random.ts'

const BASE32 = 'abcdefghijklmnopqrstuvwxyz234567'
const POST = 'app.bsky.feed.post'
const TIME = '2026-01-05T12:34:56.789Z'
const VOCABULARIES = Object.entries({
  en: `the a and of to I you it this that is was just so not my today really think people good new what when finished
    reading book coffee game night weather train cat it’s don’t "quoted" love never again 😂 🎉 ❤️`,
  ja: '今日は とても 眠い です。 猫が かわいい 仕事 終わった！ ありがとう 本を 読んだ 🌸',
  pt: 'não é que você amanhã coração hoje muito também livro café então 😭',
  uk: 'сьогодні дуже добрий ранок книжка місто дякую всім знову',
}).map(([lang, words]) => ({ lang, words: words.split(/\s+/) }))

/** Jetstream v1 events that concern no library, with members in Jetstream's order. Shares are in percent. */
export class Strangers {
  readonly #random: Random

  constructor(seed: number) {
    this.#random = new Random(seed)
  }

  event() {
    const did = this.#did()
    const head = { did, time_us: 1_800_000_000_000_000 }
    const [roll, seq] = [this.#random.below(100), this.#random.below(2 ** 32)]
    if (roll < 1) {
      const identity = { did, handle: `${this.#letters(9)}.example.com`, seq, time: TIME }
      return { ...head, kind: 'identity', identity }
    }
    if (roll < 2) return { ...head, kind: 'account', account: { active: true, did, seq, time: TIME } }
    const operation = roll < 7 ? 'delete' : 'create'
    const content = operation === 'create' && { record: this.#post(), cid: this.#cid() }
    const commit = { rev: this.#tid(), operation, collection: POST, rkey: this.#tid(), ...content }
    return { ...head, kind: 'commit', commit }
  }

  #post() {
    const { lang, words } = this.#chance(65) ? VOCABULARIES[0] : this.#random.pick(VOCABULARIES.slice(1))
    const text = (most: number) =>
      Array.from({ length: 2 + this.#random.below(most) }, () => this.#random.pick(words)).join(' ')
    const root = this.#ref()
    return {
      $type: POST,
      createdAt: TIME,
      ...(this.#chance(35) && { embed: this.#embed(text) }),
      ...(this.#chance(22) && { facets: this.#some(3, () => this.#facet()) }),
      langs: [lang],
      ...(this.#chance(45) && { reply: { parent: this.#chance(60) ? root : this.#ref(), root } }),
      text: text(this.#chance(30) ? 55 : 18),
    }
  }

  #embed(text: (most: number) => string) {
    const roll = this.#random.below(100)
    if (roll < 20) return { $type: 'app.bsky.embed.record', record: this.#ref() }
    if (roll < 55) {
      const external = { description: text(30), thumb: this.#blob(), title: text(10), uri: this.#link() }
      return { $type: 'app.bsky.embed.external', external }
    }
    const image = () => ({
      alt: this.#chance(25) ? text(30) : '',
      aspectRatio: { height: 500 + this.#random.below(1500), width: 500 + this.#random.below(1500) },
      image: this.#blob(),
    })
    return { $type: 'app.bsky.embed.images', images: this.#some(this.#chance(75) ? 1 : 4, image) }
  }

  #facet() {
    const feature = this.#random.pick([
      { $type: 'app.bsky.richtext.facet#mention', did: this.#did() },
      { $type: 'app.bsky.richtext.facet#link', uri: this.#link() },
      { $type: 'app.bsky.richtext.facet#tag', tag: this.#letters(8) },
    ])
    const byteStart = this.#random.below(80)
    return { features: [feature], index: { byteEnd: byteStart + 12, byteStart } }
  }

  #chance = (percent: number) => this.#random.below(100) < percent
  #some = <Item>(most: number, make: () => Item) => Array.from({ length: 1 + this.#random.below(most) }, make)
  #letters = (length: number) => Array.from({ length }, () => BASE32[this.#random.below(32)]).join('')
  #did = () => `did:plc:${this.#letters(24)}`
  #tid = () => `3m${this.#letters(11)}`
  #cid = () => `bafyrei${this.#letters(52)}`
  #link = () => `https://news.example.com/${this.#letters(30)}`
  #ref = () => ({ cid: this.#cid(), uri: `at://${this.#did()}/${POST}/${this.#tid()}` })
  #blob = () => ({
    $type: 'blob',
    ref: { $link: this.#cid() },
    mimeType: 'image/jpeg',
    size: this.#random.below(1_000_000),
  })
}

/** The same event as another server might write it: in reverse key order, with other spacing, or both. */
export function respell(event: object, way: number): string {
  const reversed = (_key: string, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).reverse())
      : value
  const text = JSON.stringify(event, way & 1 ? reversed : undefined, way & 2 ? '\t' : undefined)
  return way & 2 ? text.replaceAll('": ', '" : ') : text
}
