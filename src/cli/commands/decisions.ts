import { claims, decisions, handleOf } from '../../adapters/store/index.ts'
import { bookLine, plainText } from '../../core/plain-text.ts'
import { moment } from '../../core/time.ts'
import { claimFields } from '../decisions/outcome.ts'
import { show } from '../output.ts'
import { withContext } from '../session.ts'

const VERBS = { approve: 'approved', reject: 'rejected', revoke: 'revoked' }

export function showDecisions(options: { json?: boolean }): Promise<void> {
  return withContext((ctx) => {
    const data = decisions.all(ctx.db).map(({ claimId, reader, action, decidedBy, reason, via, at }) => {
      const slotId = claims.get(ctx.db, claimId ?? 0)?.slotId ?? null
      const claim = claimFields(ctx, { id: claimId, reader, slotId })
      return { ...claim, action, decidedBy, reason, via, at: new Date(at).toISOString() }
    })
    show(options, data, () => {
      if (data.length === 0) return ['Nothing has been decided yet.']
      return data.map((decision) => {
        const when = moment(Date.parse(decision.at), ctx.settings.timeZone)
        const who = decision.via === 'auto' ? 'the bot' : handleOf(ctx, decision.decidedBy)
        const what = `${bookLine(decision) || 'a stamp'} for ${handleOf(ctx, decision.reader)}`
        const why = decision.reason ? `: ${plainText(decision.reason)}` : ''
        return `${when}  ${who} ${VERBS[decision.action]} ${what}${why}`
      })
    })
  })
}
