import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { html } from 'hono/html'
import { scopesToKeep } from '../../library/accounts/grants.ts'
import { smallForm } from '../guards.ts'
import { page } from '../look/page.ts'
import { RECORD } from '../public/record-path.ts'
import { leaveLocalhost, signInForm, startSignIn } from '../sign-in.ts'
import type { Served, Site, Visit } from '../visit.ts'
import { inChargeOnly, librariansOnly, signOut } from './session.ts'

/** The largest list file, and room for the other fields. */
const largeForm = bodyLimit({ maxSize: 10_100_000 })

type Handler = (c: Visit) => Served

/** A module's handlers by name. It is loaded at its first visit, so a bot does not hold the pages that nobody opens. */
function onDemand<Module>(load: () => Promise<Module>): (name: keyof Module) => Handler {
  return (name) => async (c) => ((await load())[name] as Handler)(c)
}

const queue = onDemand(() => import('./queue.ts'))
const titles = onDemand(() => import('./titles.ts'))
const stamps = onDemand(() => import('./stamps.ts'))
const readers = onDemand(() => import('./readers.ts'))
const reader = onDemand(() => import('./reader.ts'))
const settings = onDemand(() => import('./settings.ts'))
const health = onDemand(() => import('./health.ts'))
const lists = onDemand(() => import('./challenge/lists.ts'))
const newList = onDemand(() => import('./challenge/new-list.ts'))
const edit = onDemand(() => import('./challenge/edit.ts'))
const copy = onDemand(() => import('./challenge/copy.ts'))
const rules = onDemand(() => import('./challenge/rules.ts'))
const paper = onDemand(() => import('./challenge/paper.ts'))
const report = onDemand(() => import('./challenge/report.ts'))
const draw = onDemand(() => import('./challenge/draw.ts'))
const promote = onDemand(() => import('./print/index-page.ts'))
const sheets = onDemand(() => import('./print/sheets.ts'))

export function desk(): Hono<Site> {
  const challenge = new Hono<Site>()
    .get('/', report('reportPage'))
    .get('/report.csv', report('reportCsv'))
    .get('/draw', draw('drawPage'))
    .get('/edit', edit('editPage'))
    .post('/edit', largeForm, edit('previewEdit'))
    .post('/save', largeForm, edit('saveEdit'))
    .get('/copy', inChargeOnly, copy('copyPage'))
    .post('/copy', inChargeOnly, largeForm, copy('previewCopy'))
    .get('/rules', rules('rulesPage'))
    .post('/rules', smallForm, rules('saveRules'))
    .post('/other-titles', smallForm, rules('changeOtherTitles'))
    .get('/paper', paper('paperPage'))
    .post('/paper', smallForm, paper('savePaperReader'))
    .post('/paper/erase', smallForm, paper('eraseNames'))
    .get('/print', promote('printPage'))
    .post('/announce', smallForm, promote('announce'))
    .get('/print/poster', sheets('posterPage'))
    .get('/print/log', sheets('logPage'))
    .on(['GET', 'POST'], '/print/certificate', smallForm, sheets('certificatePage'))
  const inside = new Hono<Site>()
    .use(librariansOnly)
    .get('/', queue('queuePage'))
    .post('/:action{approve|reject}', smallForm, queue('decide'))
    .post('/titles', smallForm, titles('decideTitleAtDesk'))
    .get('/stamps', stamps('stampsPage'))
    .post('/revoke', smallForm, stamps('revokeStamp'))
    .get('/readers', readers('readersPage'))
    .get('/readers/:reader', reader('readerPage'))
    .post('/readers/:reader/claim', smallForm, reader('claimForReader'))
    .post('/readers/:reader/take-back', smallForm, reader('takeBackClaim'))
    .post('/readers/:reader/erase', inChargeOnly, smallForm, readers('eraseReader'))
    .post('/readers/:reader/shut-out', inChargeOnly, smallForm, readers('shutReaderOut'))
    .post('/readers/:reader/let-in', inChargeOnly, smallForm, readers('letReaderIn'))
    .get('/lists', lists('listsPage'))
    .get('/lists/new', inChargeOnly, newList('newListPage'))
    .post('/lists/new', inChargeOnly, largeForm, newList('previewList'))
    .post('/lists/publish', inChargeOnly, largeForm, newList('publishPreviewed'))
    .route(`/lists/${RECORD}`, challenge)
    .use('/settings/*', inChargeOnly, smallForm)
    .get('/settings', settings('settingsPage'))
    .post('/settings', settings('saveSettings'))
    .post('/settings/librarians', settings('changeLibrarians'))
    .post('/settings/password', settings('changePassword'))
    .get('/health', health('healthPage'))
    .post('/withdraw', smallForm, health('withdraw'))
    .post('/sign-out', smallForm, signOut)
  return new Hono<Site>()
    .get('/sign-in', signInPage)
    .post('/sign-in', (c) => startSignIn(c, { kind: 'desk' }, (did) => scopesToKeep(c.var.ctx, did)))
    .route('/', inside)
}

function signInPage(c: Visit): Served {
  const body = html`<div class="narrow">
    <h1>Librarians' desk</h1>
    <p class="lead">Approve claims, make lists, see reports and draw prizes.</p>
    <div class="card ticket stack">
      ${signInForm(c, 'Sign in')}
      <p class="hint">
        You sign in on your own account's site, so the bot never sees your password. It asks to write stamps
        and reading lists in your name, and nothing else: it cannot post as you or read your messages.
      </p>
    </div>
    <p>Readers need no sign-in to <a href="/">see the reading lists</a>.</p>
  </div>`
  return (
    leaveLocalhost(c, c.var.ctx.settings) ??
    page(c, { title: "Librarians' desk", body, status: c.req.query('fault') === 'not-staff' ? 403 : 200 })
  )
}
