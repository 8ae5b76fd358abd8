import { reasonOf } from '../../adapters/atproto/errors.ts'

/** Each has a sentence in `config/pages.yaml`, under `fault-`. */
export const FAULTS = [
  'not-a-handle',
  'no-such-account',
  'unreachable',
  'expired',
  'declined',
  'other-account',
  'not-staff',
  'not-written',
] as const

export class SignInFailed extends Error {
  override name = 'SignInFailed'
  readonly fault: (typeof FAULTS)[number]

  constructor(fault: SignInFailed['fault'], cause?: unknown) {
    super(cause === undefined ? fault : reasonOf(cause))
    this.fault = fault
  }
}
