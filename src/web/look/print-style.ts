/**
 * A sheet is 186 by 250 mm, which A4 and Letter both hold within margins of 12 mm. Its sizes are in em, so that a screen
 * shows the same sheet, smaller. Nothing on it relies on a background, since browsers leave those out in print.
 */
export const PRINT_STYLE = `
.sheet {
  --text: #1c1a16; --quiet: #554f44; --rule: #8a8170; --accent: #1f5c4d; --card: #fff;
  container-type: inline-size; padding: 5%; border: 1px solid var(--rule); background: #fff; color: var(--text);
}
.sheet > div { font: 2.087cqw/1.4 var(--serif); overflow-wrap: anywhere }
.sheet .eyebrow { font-size: 1.1em }
.sheet .long { display: block; font-size: .7em; line-height: 1.2 }
.sheet .longest { display: block; font-size: .48em; line-height: 1.25 }
.poster, .certificate { display: flex; flex-direction: column; gap: 1em; justify-content: space-between; min-height: 64em }

.poster { padding-block: 1.5em 1em; border-block: .6em solid var(--accent); text-align: center }
.poster h2 { margin-top: .15em; color: var(--accent); font-size: 4.4em; line-height: 1.1; text-wrap: balance }
.poster .about { display: grid; gap: .45em; font-size: 1.3em; text-wrap: balance }
.poster .deadline { font-size: 1.5em; font-weight: 600 }
.poster .shelf { flex: 1 1 0; height: 0; max-height: 14em; border: 0 }
.examples { display: flex; flex-wrap: wrap; gap: .45em; justify-content: center; font-size: 1.1em }
.examples li { padding: .2em .8em; border: 1px solid var(--rule); border-radius: 1.2em }
.invitation { display: flex; gap: 1em; align-items: center; text-align: start }
.invitation div { display: grid; gap: .55em; font-size: 1.2em }
.invitation h3 { font-size: 1.7em }
.qr { flex: none; width: 20em; height: 20em; shape-rendering: crispEdges }

.blank-log > * + * { margin-top: .8em }
.blank-log h2 { color: var(--accent); font-size: 2.2em }
.blank-log .write-in { padding-top: 1.1em; border-bottom: 1px solid var(--text); font-weight: 600 }
.blank-log :is(th, td) { height: 3.1em; padding: .2em .5em; border: 1px solid var(--rule); font-size: 1em }
.blank-log thead :is(th, td) { height: 2em }
.blank-log tr > :first-child { width: 3em; text-align: center }
.blank-log tr > :last-child { width: 8.5em; text-align: start }
.blank-log td.prompt { width: 36%; font-size: .9em; line-height: 1.25 }
.blank-log .byline { font-size: .85em }
.blank-log .bingo { gap: .3em; max-width: none; font-size: calc(.55em + 1.3em / var(--side)) }
.blank-log .bingo li { min-height: 0; padding: .4em .5em; aspect-ratio: 1; line-height: 1.15 }
.blank-log .squares .free { border-color: var(--rule); background: none; color: var(--accent); font-size: 1.6em }

.certificate { padding: 4em 3.5em 3em; border: .7em double var(--accent); text-align: center }
.certificate img { width: 5em; margin-bottom: .5em }
.certificate h2 { color: var(--accent); font-size: 3.4em }
.certificate p:not([class]) { font-size: 1.35em }
.certificate .holder { min-height: 1.5em; margin-top: .5em; border-bottom: 1px solid var(--text); font-size: 2.8em; font-weight: 600 }
.certificate .challenge { margin-block: .25em; font-size: 2.4em; font-weight: 600; line-height: 1.2; text-wrap: balance }
.signatures { display: flex; gap: 4em; padding-top: 3em }
.signatures p { flex: 1; border-top: 1px solid var(--text); color: var(--quiet) }

.on-paper { display: none }
@page { margin: 12mm }
@media print {
  :root { --paper: #fff; --card: #fff; color-scheme: light; font-size: 10.5pt }
  body, .desk, .desk .stack { display: block; max-width: none; min-height: 0; padding: 0 }
  main { padding: 0 }
  .desk > * + *, .desk .stack > * + * { margin-top: .7rem }
  .skip, footer, form, .button, .menu, .pager, .on-screen, .masthead:has(.menu), .desk:has(.sheet) > :not(.sheet) { display: none !important }
  .on-paper { display: block }
  .desk .card { margin-top: 1.4rem; padding: 0; border: 0 }
  h2 { break-after: avoid }
  tr, .chart, .squares li { break-inside: avoid }
  .desk > .sheet { container-type: normal; width: 186mm; max-width: 100%; margin: 0 auto; padding: 0; border: 0 }
  .sheet > div { font-size: 11pt }
}
`
