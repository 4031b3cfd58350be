import assert from 'node:assert/strict'
import { assertAtMost, countCalls, countRendering } from '../../../support/fixtures/calls.js'
import { capture, countDifferences } from '../../../support/fixtures/pixels.js'
import { PREVIEW } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 380, y: 0 }
const HELD_AT = { x: 150, y: 300 }
const SHOWN = { x: 20, y: 10, width: 340, height: 560 }
const STRAY_PIXELS = 8

const times = (count, html) => Array.from({ length: count }, (_, nth) => html(nth)).join('\n')
const branch = (depth, name) =>
  `<li>Node ${name}${depth ? `<ul>${times(8, (nth) => branch(depth - 1, `${name}.${nth}`))}</ul>` : ''}</li>`

/** What `#item` holds. The page, or else `#scroller`, is scrolled `share` of the way. */
const SPECIMENS = {
  'the start of a numbered list': {
    share: 0,
    css: 'ol { margin: 0; padding-left: 60px } li { margin: 6px 0 }',
    html: `Steps<ol>${times(3000, (nth) => `<li>Step ${nth}</li>`)}</ol>`,
  },
  'the end of a numbered list': {
    share: 1,
    css: 'ol { margin: 0; padding-left: 60px } li p { margin: 6px 0 }',
    html: `<ol reversed>${times(1500, (nth) => `<li><p>Step ${nth}</p></li>`)}</ol>The end`,
  },
  'a striped list that its ancestors style': {
    css: 'main ol { padding-left: 60px } main li:nth-child(3n) { background: #fc6 }',
    html: `<ol start="7">${times(3000, (nth) => `<li>Step ${nth}</li>`)}</ol>`,
  },
  'a scrolled list with a sticky heading and counters': {
    css: `#scroller { height: 400px; padding: 10px; border: 4px solid navy; counter-reset: row }
      h3 { position: sticky; top: -10px; margin: 0; background: gold }
      p { counter-increment: row 2 } p::before { content: counter(row) ") " }`,
    html: `<div id="scroller"><h3>Heading</h3>${times(3000, (nth) => `<p>Row ${nth}</p>`)}</div>`,
  },
  'a table whose widest cell is out of sight': {
    css: 'table { width: 100%; border-spacing: 0 } td { padding: 6px } tr:nth-of-type(odd) { background: #9cf }',
    html: `<table><tbody>${times(1500, (nth) => `<tr><td>${nth === 400 ? 'A_very_wide_first_cell' : nth}</td><td>Cell</td></tr>`)}</tbody></table>`,
  },
  'a table with collapsed borders': {
    share: 0,
    css: 'table { width: 100%; border-collapse: collapse } td, th { padding: 6px } tr { border-bottom: 1px solid #000 }',
    html: `<table><thead><tr><th>A</th><th>B</th></tr></thead><tbody>${times(1500, (nth) => `<tr><td>${nth}</td><td>Cell</td></tr>`)}</tbody></table>`,
  },
  'a grid': {
    css: '.tiles { display: grid; grid-template-columns: repeat(5, 1fr); gap: 4px } b { padding: 20px 0; background: pink }',
    html: `<div class="tiles">${times(3000, (nth) => `<b>${nth}</b>`)}</div>`,
  },
  'a deep tree': { css: 'ul { padding-left: 24px }', html: `<ul>${branch(4, 1)}</ul>` },
  'rows that are placed by transforms, in a wrapper that they overflow': {
    css: `#scroller { height: 400px } .pane { position: relative; height: 100% }
      .row { position: absolute; top: 0; height: 26px; background: #cfc }`,
    html: `<div id="scroller"><div class="pane">${times(3000, (nth) => `<div class="row" style="translate: 0 ${nth * 30}px">Row ${nth}</div>`)}</div></div>`,
  },
}

async function open(page, { css = '', html, share = 0.5 }) {
  await page.open(`<style>
    html, #scroller { scrollbar-width: none } main { width: 340px; margin: 20px } #scroller { overflow: auto }
    #item { padding: 4px; background: #eee; font: 14px/20px sans-serif } ${css}
  </style><main><div id="item">${html}</div></main>`)
  await page.evaluate((share) => {
    const scroller = document.querySelector('#scroller') ?? document.documentElement
    scroller.scrollTop = Math.round(scroller.scrollHeight * share)
  }, share)
  await page.frames()
}

/** Shows a preview that is held at `HELD_AT`, and moves it by `BY`. */
const showPreview = (page) =>
  page.evaluate(
    (at, by) => {
      const { x, y, width, height } = item.getBoundingClientRect()
      const anchor = { x: (at.x - x) / width, y: (at.y - y) / height }
      const preview = new Dragline.DragPreviewController({ anchor, opacity: 1 })
      preview.startFromElement(item)
      preview.moveToPointer({ x: at.x + by.x, y: at.y + by.y })
    },
    HELD_AT,
    BY,
  )

const previewSize = (page) =>
  page.evaluate((preview) => probe.find(preview).querySelectorAll('*').length, PREVIEW)

for (const [name, specimen] of Object.entries(SPECIMENS)) {
  scenario(`the preview of ${name} copies a part of it, and looks the same`, async (page) => {
    await open(page, specimen)
    await showPreview(page)
    await page.frames()
    await capture(page, `preview-large-${name.replace(/\W+/g, '-')}`)
    const differences = await countDifferences(page, SHOWN, BY)
    assert.ok(differences <= STRAY_PIXELS, `${differences} pixels differ`)
    assertAtMost({ elements: await previewSize(page) }, { elements: 700 })
  })
}

scenario('a list of 5,000 takes no more copying or styling than one of 500', async (page) => {
  const costs = []
  for (const count of [500, 5000]) {
    await open(page, { share: 0, html: `<ol>${times(count, () => '<li>Step</li>')}</ol>` })
    const take = await countCalls(page)
    await showPreview(page)
    costs.push(await take())
  }
  const [small, large] = costs
  assert.ok(small.clones > 30)
  assertAtMost(large, { clones: small.clones, styles: small.styles + 50, boxes: small.boxes + 4600 })
})

scenario('a table is not laid out again for each cell that is pinned', { needs: ['cdp'] }, async (page) => {
  await open(page, SPECIMENS['a table whose widest cell is out of sight'])
  const since = await countRendering(page)
  await showPreview(page)
  assertAtMost(await since(), { layouts: 20 })
})

scenario('a large source in which text runs between the elements is copied whole', async (page) => {
  await open(page, { html: times(1000, (nth) => `word <b>${nth}</b><br>`) })
  await showPreview(page)
  assert.equal(await previewSize(page), 2000)
})
