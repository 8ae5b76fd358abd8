export const DESK_STYLE = `
.menu { display: flex; flex-wrap: wrap; gap: .25rem; align-items: center }
.menu a { padding: .55rem clamp(.45rem, 2vw, .9rem); border-radius: .4rem; font-size: .95rem; font-weight: 600; text-decoration: none }
.menu [aria-current], .menu a:hover { background: var(--tint) }
.who { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: center; justify-content: space-between; margin-top: -1rem }
.who button { padding: 0; border: 0; background: none; color: var(--accent); font-weight: 400; text-decoration: underline }
.desk { max-width: 50rem; margin: 0 auto }
.desk h1 { font-size: clamp(1.6rem, 4vw, 2.1rem) }
.desk .facts dd { overflow-wrap: anywhere }
@media (max-width: 30rem) {
  .desk .facts { grid-template-columns: minmax(0, 1fr); gap: 0 }
  .desk .facts dt:not(:first-child) { margin-top: .6rem }
  .desk .facts dt { font-size: .875rem }
}
.row { display: flex; flex-wrap: wrap; gap: .75rem; align-items: end }
.row > div { flex: 1 1 9rem }
.actions { display: flex; flex-wrap: wrap; gap: .75rem; align-items: start }
.actions details[open], .rows details[open] { flex-basis: 100% }
summary { padding: .5rem 0; color: var(--accent); font-weight: 600; cursor: pointer }
.actions summary, .rows summary {
  position: relative; width: fit-content; padding: .55rem 1.1rem; border: 1px solid var(--edge); border-radius: .4rem; color: var(--bad);
}
.rows summary.mild { color: var(--accent) }
.actions .tick { min-height: 2.75rem; margin-inline-start: auto }
.tabs { padding-bottom: .5rem; border-bottom: 1px solid var(--rule) }
@media (max-width: 30rem) { .menu { gap: 0 .15rem } .menu a { padding-block: .4rem; font-size: .875rem } }
fieldset.fields { gap: .6rem }
.pairs li { display: grid; gap: 0 .5rem; grid-template-columns: 3fr 2fr }
@media (max-width: 30rem) { .pairs li { grid-template-columns: 1fr; margin-bottom: .8rem } }
details > :is(form, .fields) { margin-top: .75rem }
.rows > li { display: flex; flex-wrap: wrap; gap: .6rem 1rem; align-items: center; padding: .9rem 0; border-top: 1px solid var(--rule) }
.rows > li > div { flex: 1 1 11rem }
.rows h2 { margin-bottom: .2rem; font-size: 1.15rem }
.tick { display: flex; gap: .6rem; align-items: center; font-weight: 400 }
.tick input { flex: none; width: 1.5rem; height: 1.5rem; accent-color: var(--accent) }
.numbered { padding-inline-start: 2.75rem; list-style: decimal }
.numbered .notice { margin-block: .2rem .5rem; padding-block: .2rem; font-size: .875rem }
.empty { padding-block: 2.5rem; color: var(--quiet); font: 1.125rem/1.5 var(--serif); text-align: center }
table { width: 100%; border-collapse: collapse; overflow-wrap: anywhere }
th, td { padding: .55rem 0; border-bottom: 1px solid var(--rule); text-align: start }
tbody th { font-weight: 400 }
thead th { color: var(--quiet); font-size: .875rem }
:is(th, td):last-child { width: 5.5rem; text-align: end; font-variant-numeric: tabular-nums }
.totals tr > :not(:first-child) { width: 21%; text-align: end; font-variant-numeric: tabular-nums }
.totals tbody td:last-child { font: 600 1.3rem/1.2 var(--serif) }
.chart { display: block; width: calc(100% - 2rem); height: 176px; margin-inline: 1rem; overflow: visible; fill: var(--accent) }
.chart text { fill: var(--text); font-size: 12px; text-anchor: middle }
.chart line { stroke: var(--edge) }
table .bar { margin-top: .4rem }
`
