import { handleOf } from '../../adapters/store/people.ts'
import type { ServedList } from '../../core/challenges/slot.ts'
import { type ConsentOn, fixed, type Line } from '../../core/posts/line.ts'
import type { Uses } from '../../library/context.ts'
import { mayName } from '../../library/readers/naming.ts'

/** A mention, which notifies them. The gate holds back a post that names a reader without consent. */
export function tag(ctx: Uses<'db'>, did: string, consentOn: ConsentOn): Line {
  return [{ kind: 'name', text: `@${handleOf(ctx, did)}`, did, tagged: true, consentOn }]
}

export function tagLibrarians(ctx: Uses<'db' | 'wording'>, dids: string[]): Line {
  return ctx.wording.series([...new Set(dids)].map((did) => tag(ctx, did, 'not-needed')))
}

/** Their handle as plain text where they allow it, and "a reader" where not. */
export function describeReader(ctx: Uses<'db' | 'policy' | 'wording'>, did: string, list: ServedList): Line {
  if (!mayName(ctx, did, [list])) return ctx.wording.say('a-reader')
  return [{ kind: 'name', text: handleOf(ctx, did), did, tagged: false, consentOn: [list] }]
}

export function addressedTo(name: Line, [first = [], ...rest]: Line[]): Line[] {
  return [[...name, ...fixed(' '), ...first], ...rest]
}
