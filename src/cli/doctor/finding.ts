export interface Finding {
  check: string
  /** Only a fault keeps the bot from doing its work. */
  status: 'ok' | 'warning' | 'fault'
  detail: string
  remedy?: string
}

export function ok(check: string, detail: string): Finding {
  return { check, status: 'ok', detail }
}

export function warning(check: string, detail: string, remedy: string): Finding {
  return { check, status: 'warning', detail, remedy }
}

export function fault(check: string, detail: string, remedy: string): Finding {
  return { check, status: 'fault', detail, remedy }
}

/** From a message of the form "cause: remedy". */
export function faultIn(check: string, message: string): Finding {
  const [, cause, remedy] = /^(.*): (\p{Ll}.*)$/su.exec(message) ?? []
  return cause && remedy
    ? fault(check, `${cause}.`, remedy.charAt(0).toUpperCase() + remedy.slice(1))
    : fault(check, message, 'Correct that, and run "biblio-bot doctor" again.')
}
