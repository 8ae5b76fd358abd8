/** Colours, type, the frame of a page and its controls. */
export const BASE_STYLE = `
:root {
  color-scheme: light dark;
  --paper: #f7f2e7; --card: #fffdf8; --text: #25221d; --quiet: #625b4f; --rule: #e0d7c4; --edge: #8a8170;
  --accent: #1f5c4d; --on-accent: #fffdf8; --tint: #e2ede5; --bad: #a3302a; --bad-tint: #f9e6e1;
  --warn: #7d5400; --warn-tint: #f8ebc8;
  --ink-0: #2a7561; --ink-1: #c2532f; --ink-2: #35619c; --ink-3: #b9860f;
  --ink-4: #86477f; --ink-5: #6f8431; --ink-6: #c25577; --ink-7: #3e8fa3;
  --serif: Literata, Georgia, serif;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #171a19; --card: #202523; --text: #ece6d9; --quiet: #b0ab9e; --rule: #363d39; --edge: #7f877f;
    --accent: #8fd3b9; --on-accent: #12201b; --tint: #233830; --bad: #f5a199; --bad-tint: #3d2523;
    --warn: #ecc670; --warn-tint: #393019;
    --ink-0: #5fb79c; --ink-1: #e8875f; --ink-2: #7ba5e0; --ink-3: #e0b64f;
    --ink-4: #c28bbb; --ink-5: #a5bb61; --ink-6: #ea8fac; --ink-7: #6fc3d6;
  }
}
${Array.from({ length: 8 }, (_, index) => `.ink-${index} { --ink: var(--ink-${index}) }`).join('\n')}

*, ::before, ::after { box-sizing: border-box; margin: 0; min-width: 0 }
body {
  display: flex; flex-direction: column; min-height: 100vh; max-width: 68rem; margin: 0 auto;
  padding: 0 clamp(1rem, 4vw, 2.5rem); background: var(--paper); color: var(--text);
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word;
}
main { flex: 1; padding: clamp(1.5rem, 5vw, 3rem) 0 3.5rem }
h1, h2, h3 { font-family: var(--serif); font-weight: 600; line-height: 1.25 }
h1 { font-size: clamp(1.75rem, 5vw, 2.6rem); letter-spacing: -.015em; text-wrap: balance }
h2 { font-size: 1.4rem }
h3 { font-size: 1.15rem }
ul, ol { padding: 0; list-style: none }
a { color: var(--accent); text-underline-offset: .18em; text-decoration-thickness: 1px }
a:hover { text-decoration-thickness: 2px }
code { font: .85em/1.5 ui-monospace, monospace; overflow-wrap: anywhere }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px }

.skip { position: absolute; top: -5rem; z-index: 1; padding: .6rem 1rem; background: var(--card) }
.skip:focus { top: .5rem }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
.masthead {
  display: flex; flex-wrap: wrap; gap: .5rem 2rem; align-items: center; justify-content: space-between;
  padding: 1rem 0; border-bottom: 3px double var(--rule);
}
.brand { display: flex; gap: .65rem; align-items: center; color: inherit; font: 600 1.15rem/1.2 var(--serif); text-decoration: none }
.brand img { flex: none }
footer {
  display: flex; flex-wrap: wrap; gap: .5rem 2rem; justify-content: space-between; padding: 1.25rem 0 2rem;
  border-top: 1px solid var(--rule); color: var(--quiet); font-size: .875rem;
}

.stack, .narrow, .fields { display: grid; gap: 1rem; align-content: start; grid-template-columns: minmax(0, 1fr) }
.sections { display: grid; gap: 2.5rem; align-content: start; grid-template-columns: minmax(0, 1fr) }
.narrow { max-width: 38rem; margin: 0 auto }
.card { padding: clamp(1rem, 3.5vw, 1.6rem); border: 1px solid var(--rule); border-radius: .6rem; background: var(--card) }
.lead { max-width: 42rem; color: var(--quiet); font: 1.125rem/1.55 var(--serif) }
.eyebrow { color: var(--quiet); font: 600 .8rem/1.4 system-ui, sans-serif; letter-spacing: .08em; text-transform: uppercase }
.byline, .hint, .due { color: var(--quiet) }
.hint { font-size: .9rem }
.chip { display: inline-block; margin-inline-start: .4rem; padding: .1rem .6rem; border-radius: 1rem; background: var(--tint); color: var(--accent); font-size: .85rem; font-weight: 600 }
.notice { padding: .75rem 1rem; border-inline-start: 4px solid var(--warn); border-radius: .3rem; background: var(--warn-tint) }
.notice.good { border-color: var(--accent); background: var(--tint) }
.notice.bad { border-color: var(--bad); background: var(--bad-tint) }
.pager { display: flex; gap: 1.5rem; justify-content: center; padding: .5rem }
.facts { display: grid; grid-template-columns: auto minmax(0, 1fr); gap: .5rem 1.25rem; align-content: start }
.facts dt { color: var(--quiet) }
.figures { display: flex; flex-wrap: wrap; gap: .75rem clamp(1.25rem, 4vw, 2rem); color: var(--quiet); font-size: .875rem }
.figures b { display: block; color: var(--text); font: 600 1.6rem/1.2 var(--serif) }
.bar { display: block; width: 100%; height: 6px; border-radius: 3px; background: var(--rule); fill: var(--ink, var(--accent)) }
.checks { display: grid; gap: .8rem }
.checks li, .verdict { display: flex; gap: .75rem }
.mark { flex: none; width: 1.4rem; height: 1.4rem; margin-top: .1rem; fill: var(--accent) }
.mark.failed { fill: var(--bad) }
.mark.could-not-check { fill: var(--warn) }
.mark path { fill: none; stroke: var(--card); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round }

select { text-overflow: ellipsis }
label { display: block; font-weight: 600 }
input, textarea, select, button { font: inherit; color: inherit }
input:not([type=checkbox]), textarea, select {
  display: block; width: 100%; min-height: 2.75rem; margin-top: .3rem; padding: .5rem .75rem;
  border: 1px solid var(--edge); border-radius: .4rem; background: var(--card);
}
button, .button {
  display: inline-flex; align-items: center; justify-content: center; justify-self: start; min-height: 2.75rem;
  padding: .45rem 1.2rem; border: 1px solid var(--accent); border-radius: .4rem; background: var(--accent);
  color: var(--on-accent); font-weight: 600; text-decoration: none; cursor: pointer;
}
button:hover, .button:hover { filter: brightness(1.12) }
:is(button, .button).plain { border-color: var(--edge); background: none; color: var(--accent) }
:is(button, .button).plain:hover { background: var(--tint); filter: none }
button.danger { border-color: var(--bad); background: var(--bad) }
:is(input, select):disabled:disabled { border-style: dashed; background: none; color: var(--quiet); cursor: not-allowed }
fieldset { padding: 0; border: 0 }
legend { margin-bottom: .5rem; padding: 0; font-weight: 600 }
`
