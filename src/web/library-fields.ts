import { html } from 'hono/html'
import type { Environment } from '../adapters/settings/env-file.ts'
import { readBaseSettings } from '../adapters/settings/settings.ts'
import type { Approval } from '../core/challenges/policy.ts'
import { cleanText, looseKey } from '../core/plain-text.ts'
import { UserError } from '../core/user-error.ts'
import { type Controls, VERBATIM } from './look/controls.ts'
import type { Html } from './look/words.ts'
import type { Field } from './visit.ts'

// What set-up and the desk's settings both ask.

export const IN_ENVIRONMENT = 'the environment or .env'
export const WHERE_APP_PASSWORDS_ARE = 'Settings, Privacy and security, App passwords'
export const APPROVALS: Record<Approval, string> = {
  manual: 'A librarian approves every claim',
  auto: 'The bot stamps claims that are in order',
}
const LONGEST_NAME = 80

export function libraryFields(form: Controls, written: { env: Environment; name?: string }): Html {
  return html`${form.input({
      name: 'name',
      label: "The library's name",
      hint: 'It heads your pages, posters and certificates.',
      setIn: written.name && 'config/pages.yaml',
    })}
    ${form.input({
      name: 'timezone',
      label: 'Time zone',
      hint: 'A challenge closes at the end of its last day there. For example, Europe/London or America/Chicago.',
      required: true,
      setIn: written.env.TIMEZONE && IN_ENVIRONMENT,
      more: html`list="zones" ${VERBATIM}`,
    })}
    <datalist id="zones">
      ${Intl.supportedValuesOf('timeZone').map((zone) => html`<option value="${zone}"></option>`)}
    </datalist>
    ${form.select(
      {
        name: 'approval',
        label: 'Approval',
        hint: 'A doubtful claim comes to a librarian either way.',
        setIn: written.env.APPROVAL && IN_ENVIRONMENT,
      },
      Object.entries(APPROVALS),
    )}`
}

/** What the environment sets is left out. */
export function readLibraryFields(
  field: Field,
  env: Environment,
): { libraryName: string | undefined; env: Record<string, string> } {
  const name = cleanText(field('name'))
  if (name.length > LONGEST_NAME)
    throw new UserError(`The library's name is longer than ${LONGEST_NAME} characters. Shorten it.`)
  if (!env.APPROVAL && !Object.hasOwn(APPROVALS, field('approval')))
    throw new UserError('Choose who approves claims.')
  return {
    libraryName: name || undefined,
    env: {
      ...(!env.TIMEZONE && { TIMEZONE: zoneCalled(field('timezone')) }),
      ...(!env.APPROVAL && { APPROVAL: field('approval') }),
    },
  }
}

/** By its whole name, or by its city. */
function zoneCalled(typed: string): string {
  const [zone, another] = Intl.supportedValuesOf('timeZone').filter((name) =>
    [name, name.replace(/.*\//, '')].some((part) => looseKey(part) === looseKey(typed)),
  )
  try {
    return readBaseSettings({ TIMEZONE: zone && !another ? zone : typed }).timeZone
  } catch {
    throw new UserError('That is not a time zone. Type a large city near you, and choose from the list.')
  }
}
