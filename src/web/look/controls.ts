import { html } from 'hono/html'
import type { Field } from '../visit.ts'
import type { Html } from './words.ts'

interface Control {
  name: string
  label: string
  hint?: Html | string
  required?: boolean
  /** The file that sets it. It is then shown, and cannot be changed. */
  setIn?: string | false
  /** Further attributes. */
  more?: Html
}

/** For handles and the like, which a phone must not correct. */
export const VERBATIM = html`autocapitalize="none" spellcheck="false" autocomplete="off"`

/** Labelled controls. `field` gives what they hold, so that a mistake costs no typing. */
export class Controls {
  readonly #field: Field

  constructor(field: Field) {
    this.#field = field
  }

  input(control: Control): Html {
    return labelled(control, html`<input ${attributesOf(control)} value="${this.#field(control.name)}" />`)
  }

  /** It is never filled in. */
  password(control: Control): Html {
    return labelled(
      control,
      html`<input type="password" autocomplete="new-password" ${attributesOf(control)} />`,
    )
  }

  file(control: Control): Html {
    return labelled(control, html`<input type="file" ${attributesOf(control)} />`)
  }

  area(control: Control, rows: number): Html {
    // prettier-ignore
    return labelled(control, html`<textarea ${attributesOf(control)} rows="${rows}">${this.#field(control.name)}</textarea>`)
  }

  /** `choices` are values with their labels. */
  select(control: Control, choices: Iterable<readonly [string, string]>): Html {
    const options = Array.from(
      choices,
      ([value, label]) =>
        html`<option value="${value}" ${this.#field(control.name) === value && 'selected'}>${label}</option>`,
    )
    return labelled(
      control,
      html`<select ${attributesOf(control)}>
        ${options}
      </select>`,
    )
  }

  tick(name: string, label: Html | string): Html {
    return html`<label class="tick"
      ><input type="checkbox" name="${name}" ${this.#field(name) !== '' && 'checked'} />
      <span>${label}</span></label
    >`
  }
}

function attributesOf({ name, hint, required, setIn, more }: Control): Html {
  return html`id="${name}" name="${name}" ${(hint || setIn) && html`aria-describedby="${name}-hint"`}
  ${setIn ? 'disabled' : required && 'required'} ${more}`
}

function labelled({ name, label, hint, setIn }: Control, control: Html): Html {
  const said = setIn ? `This is set in ${setIn}, which wins over this page. Change or remove it there.` : hint
  return html`<div>
    <label for="${name}">${label}</label>
    ${said && html`<p class="hint" id="${name}-hint">${said}</p>`} ${control}
  </div>`
}
