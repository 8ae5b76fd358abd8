import { isFields } from '../books/apps/shelf-book.ts'
import { type Message, Wording } from '../posts/wording.ts'
import { PACKAGED_CONFIG, readConfigFile } from '../settings/config-file.ts'
import { UserError } from '../user-error.ts'

const FILE = 'pages.yaml'

/** The sentences of the public pages: those in the library's `config` folder, over the packaged ones. */
export function readPageWording(folder: string, timeZone: string): Wording {
  const packaged = readConfigFile(PACKAGED_CONFIG, FILE) as Record<string, Message>
  const sentences = new Map(Object.entries(packaged))
  const own = readConfigFile(folder, FILE) ?? {}
  if (!isFields(own)) throw new UserError(`config/${FILE} must hold lines of the form name: "text".`)
  for (const [key, sentence] of Object.entries(own)) {
    const complaint = complaintAbout(sentence, sentences.get(key))
    if (complaint) throw new UserError(`config/${FILE}: "${key}" ${complaint}.`)
    sentences.set(key, sentence as Message)
  }
  try {
    return new Wording(sentences, timeZone)
  } catch {
    throw new UserError(`config/${FILE}: "language" is not a language tag: use one such as en, fr or pt-BR.`)
  }
}

function complaintAbout(sentence: unknown, usual: Message | undefined): string | undefined {
  if (usual === undefined) return 'is not a sentence that the pages have: check its spelling'
  const forms = isFields(sentence) ? sentence : { other: sentence }
  const isText = ([form, text]: [string, unknown]): boolean =>
    /^(zero|one|two|few|many|other)$/.test(form) && typeof text === 'string' && text.trim() !== ''
  if (!('other' in forms) || !Object.entries(forms).every(isText))
    return 'needs a text in "straight double quotes", or "one:" and "other:" texts under it'
  const allowed = placeholdersIn(usual)
  const unknown = placeholdersIn(forms).find((name) => !allowed.includes(name))
  return (
    unknown &&
    `cannot fill in ${unknown}: ${allowed.length > 0 ? `use only ${allowed.join(', ')}` : 'remove it'}`
  )
}

function placeholdersIn(sentence: string | object): string[] {
  const text = typeof sentence === 'string' ? sentence : Object.values(sentence).join()
  return [...new Set(text.match(/\{[^{}]*\}/g))]
}
