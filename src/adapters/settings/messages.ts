import { isFields } from '../../core/json.ts'
import { type Message, Wording } from '../../core/posts/wording.ts'
import { UserError } from '../../core/user-error.ts'
import { PACKAGED_CONFIG, readConfigFile } from './config-file.ts'

const PLURAL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']

/** The library's wording over the packaged one, so a file from an older version lacks nothing. */
export function readWording(folder: string, timeZone: string, file = 'messages.yaml'): Wording {
  const messages = messagesIn(PACKAGED_CONFIG, file)
  for (const [key, message] of messagesIn(folder, file)) {
    const packaged = messages.get(key)
    if (packaged === undefined)
      throw fault(file, key, 'is not a message that the bot has: check its spelling')
    const allowed = placeholdersOf(packaged)
    const unknown = placeholdersOf(message).find((name) => !allowed.includes(name))
    if (unknown !== undefined) {
      const offer = allowed.length > 0 ? `use only {${allowed.join('}, {')}}` : 'remove it'
      throw fault(file, key, `cannot fill in {${unknown}}: ${offer}`)
    }
    messages.set(key, message)
  }
  try {
    return new Wording(messages, timeZone)
  } catch {
    throw fault(file, 'language', 'is not a language tag: use one such as en, fr or pt-BR')
  }
}

function messagesIn(folder: string, file: string): Map<string, Message> {
  const lines = readConfigFile(folder, file) ?? {}
  if (!isFields(lines)) throw new UserError(`config/${file} must hold lines of the form name: "text".`)
  return new Map(Object.entries(lines).map(([key, value]) => [key, checked(file, key, value)]))
}

function checked(file: string, key: string, value: unknown): Message {
  const isText = (text: unknown): text is string => typeof text === 'string' && text.trim() !== ''
  if (isText(value)) return value.trim()
  if (value === '' || value === null)
    throw fault(file, key, 'is empty: give it a text, or remove the line to use the usual one')
  if (isFields(value) && 'other' in value) {
    if (Object.entries(value).every(([form, text]) => PLURAL_FORMS.includes(form) && isText(text)))
      return value
  }
  throw fault(
    file,
    key,
    'is not a text: put it in "straight double quotes", or give "one:" and "other:" texts under it',
  )
}

function placeholdersOf(message: Message): string[] {
  const text = typeof message === 'string' ? message : Object.values(message).join()
  return [...new Set(Array.from(text.matchAll(/\{([^{}]*)\}/g), (match) => match[1] ?? ''))]
}

function fault(file: string, key: string, complaint: string): UserError {
  return new UserError(`config/${file}: "${key}" ${complaint}.`)
}
