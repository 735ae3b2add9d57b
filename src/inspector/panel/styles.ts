/** The height of a row of the tree, in CSS pixels. */
export const ROW_HEIGHT = 22;

/** The sheet of the panel's shadow root. */
export const STYLES = `
:host { display: block; width: 100%; height: 100%; max-height: 100vh; aspect-ratio: 1 / 2; container-type: inline-size }
:host([data-flamelet-inspector=over]) { position: absolute; top: 0; right: 0; z-index: 2; width: min(320px, 100%); max-height: none }
:host([data-folded]) { height: auto; aspect-ratio: auto }
:host([data-folded][data-flamelet-inspector=over]) { width: auto; container-type: normal }
:host([data-folded]) :is(.tabs, footer), :host([hidden]), [hidden] { display: none !important }
:host([data-folded]) .fold svg { rotate: 180deg }

* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: #454b63 transparent }
.panel {
  all: initial; direction: ltr; box-sizing: border-box; display: flex; flex-direction: column; height: 100%; overflow: hidden;
  --line: 1px solid #2c3044; --dim: #98a0bb; --accent: #ffa64d; --mono: 11.5px ui-monospace, Menlo, Consolas, monospace;
  font: 12px/1.5 system-ui, sans-serif; color: #e2e5f1; background: #171923; color-scheme: dark; border: var(--line);
}
:focus-visible { outline: 1px solid var(--accent); outline-offset: -1px }
.panel:focus-visible { outline: none }
header { display: flex; gap: 4px; padding: 6px; background: #1e2130 }
footer { padding: 3px 10px; border-top: var(--line); color: var(--dim); background: #1e2130; white-space: nowrap; font-variant-numeric: tabular-nums }
button { font: inherit; color: inherit; background: none; border: 0; padding: 0; cursor: pointer }
header button { display: flex; align-items: center; gap: 4px; height: 26px; padding: 0 9px 0 6px; border-radius: 5px; background: #2a2e42 }
header button:hover { background: #363b55 }
header button[aria-pressed=true] { color: #20140a; background: var(--accent) }
header svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round }
header .pause { min-width: 82px }
header .fold { margin-left: auto; padding: 0 5px; gap: 0; background: none }

.tabs { flex: 1; display: flex; flex-direction: column; min-height: 0 }
nav { display: flex; padding: 0 4px; background: #1e2130; border-bottom: var(--line) }
nav button { padding: 3px 8px 4px; color: var(--dim); border-bottom: 2px solid transparent }
nav button:hover, nav [aria-selected=true] { color: inherit }
nav [aria-selected=true] { border-color: var(--accent) }
[role=tabpanel] { flex: 1; contain: strict }
.page { overflow: auto; padding: 8px 10px }
h2 { margin: 14px 0 4px; font: 600 10.5px/1.5 system-ui, sans-serif; letter-spacing: .05em; text-transform: uppercase; color: var(--dim) }
p { margin: 8px 0; color: var(--dim) }
p:empty { margin: 0 }
input:not([type=checkbox]) { width: 100%; min-width: 0; height: 22px; padding: 0 6px; font: var(--mono); color: inherit; background: #0f1119; border: var(--line); border-radius: 4px }
input[type=checkbox] { margin: 0; justify-self: start; accent-color: var(--accent) }
input[aria-invalid=true] { border-color: #ff7b86; outline-color: #ff7b86 }
input:disabled { opacity: .5 }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
th { font-weight: 400; color: var(--dim); border-bottom: var(--line) }
th, td { padding: 2px 0 2px 10px; text-align: right; white-space: nowrap }
:is(th, td):first-child { width: 100%; max-width: 0; padding-left: 4px; text-align: left; overflow: hidden; text-overflow: ellipsis }

.components { display: flex; flex-direction: column }
.tree { flex: 1; display: flex; flex-direction: column; min-width: 0; min-height: 30% }
.search { display: flex; align-items: center; gap: 8px; padding: 6px; color: var(--dim); white-space: nowrap }
.search input { height: 24px; font: inherit; color: #e2e5f1 }
.search span:empty { display: none }
[role=tree] { flex: 1; overflow: hidden auto; overflow-anchor: none; contain: strict; outline: none }
.rows { position: relative }
[role=treeitem] { position: absolute; left: 0; right: 0; display: flex; align-items: center; gap: 6px; height: ${ROW_HEIGHT}px; padding-right: 8px; white-space: nowrap; cursor: default; user-select: none; -webkit-user-select: none }
[role=treeitem]:hover { background: #222639 }
[role=treeitem][aria-selected=true] { background: #343952 }
[role=tree]:focus [aria-selected=true] { background: #56391f; box-shadow: inset 2px 0 var(--accent) }
[role=treeitem][data-hidden] > * { opacity: .5 }
.twisty { flex: none; display: grid; place-items: center; width: 18px; height: 100%; margin-right: -6px }
[aria-expanded] > .twisty::before { content: ''; width: 6px; height: 8px; background: var(--dim); clip-path: polygon(0 0, 100% 50%, 0 100%) }
[aria-expanded=true] > .twisty::before { rotate: 90deg }
.name, .detail { overflow: hidden; text-overflow: ellipsis }
.detail { flex: 1; color: #8fd3a8; font: var(--mono) }
.place { color: #838ba8 }
.amount { color: var(--dim); font-size: 11px }

.properties { flex: none; height: 48%; max-height: 250px; overflow: auto; padding: 8px 10px; border-top: var(--line); background: #1a1d29 }
.properties:has(> .hint) { height: auto; padding-block: 0 }
.title { display: flex; gap: 8px; align-items: baseline; margin-bottom: 6px; white-space: nowrap }
.title strong { overflow: hidden; text-overflow: ellipsis; font-size: 13px; color: var(--accent) }
.title button { color: var(--dim); overflow: hidden; text-overflow: ellipsis }
.title button:hover { color: inherit; text-decoration: underline }
.title button:last-child { flex: none; margin-left: auto }
.fields { display: grid; grid-template-columns: 1fr 1fr; grid-auto-flow: dense; gap: 4px 12px }
.fields label { display: grid; grid-template-columns: 52px 1fr; align-items: center; min-height: 22px; color: var(--dim) }
.fields input { color: #e2e5f1 }
[role=alert] { grid-column: 1 / -1; margin: 0; overflow-wrap: anywhere; color: #ff9aa2 }
.properties table { margin-top: 8px }
.properties td { font: var(--mono) }
.properties td:first-child { width: 45%; padding-left: 0; color: var(--dim) }
.properties td:last-child { max-width: 0; overflow: hidden; text-overflow: ellipsis; text-align: left }
@container (min-width: 600px) {
  .components { flex-direction: row }
  .properties { width: 300px; height: auto; max-height: none; border-top: 0; border-left: var(--line) }
}

.times tbody tr { background: linear-gradient(90deg, #ffa64d38 var(--share), transparent 0) 0 50% / 100% 18px no-repeat }
.figures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6px }
.figures div { padding: 5px 8px; border-radius: 5px; color: var(--dim); background: #1e2130; white-space: nowrap }
.figures strong { display: block; font-size: 15px; color: #e2e5f1 }
ul { margin: 0; padding: 0; list-style: none }
li { padding: 2px 0 2px 16px; text-indent: -16px }
.pages { display: flex; flex-wrap: wrap; gap: 8px; margin: 8px 0 }
.pages canvas { max-width: 100% }
`;
