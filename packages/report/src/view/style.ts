export const REPORT_STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1e293b; max-width: 760px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
body:has(.broad) { max-width: 1180px } .broad figure { max-width: 760px }
h1 { font-size: 1.7rem; line-height: 1.2 } .section { font-size: 1.1rem; margin: 1.8rem 0 .4rem; break-after: avoid }
.certainty { padding: .6rem .9rem; border-left: 5px solid #b45309; background: #fffbeb; font-weight: 600 }
.certainty.proven { border-color: #047857; background: #ecfdf5 }
.warning { padding: .4rem .9rem; border-left: 5px solid #b45309; background: #fffbeb; font-size: .92rem }
.chosen, .legend { display: flex; flex-wrap: wrap; gap: .35rem; padding: 0; list-style: none }
.chosen li { border: 1px solid #c2410c; border-radius: 4px; padding: 0 .45rem; background: #fff7ed }
.plainly, .notes { padding-left: 1.2rem } .plainly li { margin: .25rem 0 } .notes { font-size: .92rem }
.legend { gap: .1rem .9rem; margin: .3rem 0; font-size: .85rem; color: #334155 } .legend li { white-space: nowrap }
.key { display: inline-block; width: .8em; height: .8em; margin-right: .3em; border-radius: 50%; border: 1px solid #475569; vertical-align: -.08em }
.key.square { border-radius: 0 } .key.diamond { border-radius: 0; transform: rotate(45deg) scale(.85) }
.key.triangle { border: 0; border-radius: 0; width: 1em; clip-path: polygon(50% 0, 100% 100%, 0 100%) }
.key.times { border: 0; line-height: .8; font-weight: 700; vertical-align: 0 } .key.times::before { content: '×' }
dl { display: grid; grid-template-columns: auto 1fr; gap: .1rem 1rem } dt { color: #475569; white-space: nowrap } dd { margin: 0 }
.scroll { overflow-x: auto } table { border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; font-size: .92rem }
th, td { text-align: left; padding: .2rem 1.1rem .2rem 0; border-bottom: 1px solid #e2e8f0; vertical-align: top }
.stacked { width: 100% } .stacked td { font-size: .85rem } .stacked td:first-child { font-weight: 600 } .stacked :is(td, th):last-child { padding-right: 0 }
svg { max-width: 100%; height: auto; display: inline-block } figure, tr { margin: 0; break-inside: avoid } .narrow { display: none }
figcaption, .aside { color: #475569; font-size: .9rem } pre { white-space: pre-wrap; background: #f1f5f9; padding: .6rem; font-size: .85rem }
@media screen and (max-width: 600px) {
  .wide { display: none } .narrow { display: block } .narrow svg { width: 100% }
  dl { display: block } dd { margin-bottom: .4rem }
  .stacked thead { display: none } .stacked, .stacked :is(tbody, tr, td) { display: block; border: 0; padding: 0; overflow-wrap: anywhere }
  .stacked td:has(button) { position: absolute; top: .3rem; right: 0 } .stacked td:first-child { padding: .2rem 7rem .2rem 0 }
  .stacked tr { position: relative; padding: .45rem 0; border-bottom: 1px solid #e2e8f0 }
  .stacked td:not(:first-child, :has(button))::before { content: attr(data-label) ': '; color: #475569 }
}
@media print { body { margin: 0; max-width: none; font-size: 11pt } .scroll { overflow: visible } .key { print-color-adjust: exact } }`;
