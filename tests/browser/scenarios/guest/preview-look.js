import assert from 'node:assert/strict'
import { capture, countDifferences, pixelAt } from '../../../support/fixtures/pixels.js'
import { PREVIEWERS } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 0, y: 280 }
const STRAY_PIXELS = 8
const ITEM = 'id="item" data-kind="cell"'
/** Where the preview is held, so that whatever shows through it is seen. */
const STRIPES = `<div style="position: absolute; inset: 320px 0 auto; height: 270px;
  background: repeating-linear-gradient(90deg, red 0 6px, lime 6px 12px)"></div>`
const chip = (style = '') => `<div ${ITEM} style="padding: 20px; ${style}">Chip</div>`
const around = (style, content) => `<div style="padding: 10px 30px; ${style}">${content}</div>`
const STEPS = `<li>a<li hidden>b<li>c<ol><li>x<li>y</ol><li>d<li ${ITEM} style="background: #eee">e`
const TABLE = `<style>table { width: 400px } th { height: 50px; background: #cde }</style>`
const ROWS = '<tr><td>A much wider first cell<td>b<td>c c c'

async function showRevokedImage() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 30, height: 20 })
  const context = canvas.getContext('2d')
  for (const [x, colour] of ['navy', 'gold', 'teal'].entries()) {
    context.fillStyle = colour
    context.fillRect(x * 10, 0, 10, 20)
  }
  const image = probe.find('img')
  image.src = URL.createObjectURL(await new Promise((resolve) => canvas.toBlob(resolve)))
  await image.decode()
  URL.revokeObjectURL(image.src)
}

/** Each has the page's `html`, and may have a `prepare` to run in it, and the only `kind` of preview that it suits. */
const SPECIMENS = {
  'a translucent colour': { html: chip('background: rgba(0, 0, 0, .08)') },
  'translucent layers on a dark surface': {
    html: around(
      'background: #123; color: white',
      around('background: oklch(0.7 0.2 30 / 0.4)', around('', chip('background: #fff3'))),
    ),
  },
  'a translucent parent': { kind: 'managed', html: around('background: #00f4', chip()) },
  'a gradient behind it': {
    html: around(
      'background: linear-gradient(#fff4, #0004), linear-gradient(90deg, navy, gold); padding-left: 200px',
      chip('background: #fff3'),
    ),
  },
  'an icon behind it': {
    html: around(
      'background: radial-gradient(red, red) 0 0 / 8px 8px no-repeat #ccc',
      chip('background: #fff3'),
    ),
  },
  'images of its own over a translucent colour': {
    html: around(
      'background: teal',
      chip('background: linear-gradient(red, #0000) right / 40px 30px no-repeat, #fff6'),
    ),
  },
  'more images than sizes': {
    html: chip(`background: #00f3 no-repeat; background-size: 60px 20px;
      background-image: linear-gradient(red, #0000), linear-gradient(lime, lime)`),
  },
  'a gradient on the page': {
    html: `<style>body { height: 600px; margin: 0; background: linear-gradient(#004, #84f) }</style>
      ${chip('background: #fff2; color: white')}`,
  },
  'a dark colour scheme': { html: `<style>html { color-scheme: dark }</style>${chip('background: #fff2')}` },
  'a dark scheme on a light page': { html: around('color-scheme: dark', chip('background: #00f3')) },
  'a counter': {
    html: `<style>ol { counter-reset: step 4; list-style: none; font-size: 24px }
      li { counter-increment: step 2 } li::before { content: counter(step) ". " }</style><ol>${STEPS}</ol>`,
  },
  'a counter from ancestors, in a style': {
    html: `<style>main { counter-reset: part 6 } main ol { counter-reset: step; list-style: none; font-size: 24px }
      main li::before { counter-increment: step; content: counter(part) "-" counter(step, upper-roman) " "; color: red }
      </style><ol>${STEPS}</ol>`,
  },
  'its number in a reversed list': {
    html: `<ol reversed style="list-style-position: inside; font-size: 30px"><li>a<li ${ITEM} style="background: #eee">b<li>c<li>d</ol>`,
  },
  'the place of a heading cell': {
    html: `${TABLE}<table><thead><tr><th ${ITEM}>Name<th>B<th>C</thead>${ROWS}</table>`,
  },
  'the place of a table heading': {
    html: `${TABLE}<table><thead ${ITEM} style="background: #fff"><tr><th rowspan="2">Name<th colspan="2">Both
      <tr><th style="vertical-align: bottom">B<th>C</thead>${ROWS}</table>`,
  },
  'collapsed borders in a sticky heading': {
    html: `${TABLE}<style>th { position: sticky; top: 20px; border: 2px solid; background: none }</style>
      <table style="border-collapse: collapse"><thead><tr ${ITEM} style="background: #fff"><th>Name<th>B<th>C</thead>${ROWS}</table>`,
  },
  'subgrid columns': {
    html: `<style>main { display: grid; grid-template-columns: auto 1fr [last] 60px; gap: 10px }
      .row, p { display: grid; grid-template-columns: subgrid; margin: 0 } p { grid-column: span 2 }
      .row { grid-column: 1 / -1; padding: 8px; border: 2px solid; background: #eee } b { background: gold }</style>
      <div class="row"><b>A much wider first cell</b></div>
      <div class="row" ${ITEM}><p><b>1</b><b>2</b></p><b style="grid-column: last">3</b></div>`,
  },
  'subgrid rows': {
    html: `<style>main { display: grid; grid-template-columns: 1fr 1fr } b { border: 1px solid; align-self: end }
      main div { display: grid; grid-row: span 2; grid-template-rows: subgrid; background: #eee }</style>
      <div><b style="height: 90px"></b><b></b></div><div ${ITEM}><b>Title</b><b>Text</b></div>`,
  },
  'margins that collapse through it': {
    html: `<div ${ITEM} style="background: #eee"><header style="margin-top: 10px"><h2>Title</h2></header><p>Text</p></div>`,
  },
  'an image whose URL was revoked': {
    html: `<div ${ITEM} style="background: #eee"><img style="width: 90px; height: 90px; object-fit: cover; border-radius: 20px"> Photo</div>`,
    prepare: showRevokedImage,
  },
  'nothing but such an image': {
    html: `<img ${ITEM} width="150" draggable="false">`,
    prepare: showRevokedImage,
  },
  'styles that hang on directives': {
    html: `<style>[x-data] { padding: 20px; background: pink } [data-action]::before { content: "Go" }</style>
      <div ${ITEM} x-data><b data-action="go"></b>
      <svg width="40" height="40"><path d="M0 20H40" stroke="blue" stroke-width="12"/></svg></div>`,
  },
}

for (const [name, { html, prepare, kind: only }] of Object.entries(SPECIMENS)) {
  scenario(`over stripes, the preview looks like a source with ${name}`, async (page) => {
    await page.open(
      `${STRIPES}<main style="position: absolute; left: 60px; top: 50px; width: 440px">${html}</main>`,
    )
    if (prepare) await page.evaluate(prepare)
    const { x, y, width, height } = await page.box('#item')
    // A last row or column that is only partly covered shows the stripes.
    const box = { x, y, width: width - 1, height: height - 1 }
    for (const kind of only ? [only] : Object.keys(PREVIEWERS)) {
      await PREVIEWERS[kind].show(page, '#item', BY, { opacity: 1 })
      await capture(page, `guest-preview-${name.replace(/\W+/g, '-')}-${kind}`)
      const differences = await countDifferences(page, box, BY)
      assert.ok(differences <= STRAY_PIXELS, `${differences} pixels of the ${kind} preview differ`)
      // That count forgives a slight tint, so one plain spot is compared closely.
      const spot = { x: box.x + box.width * 0.9, y: box.y + box.height * 0.8 }
      const [was, is] = [await pixelAt(page, spot), await pixelAt(page, { ...spot, y: spot.y + BY.y })]
      assert.ok(
        was.every((level, channel) => Math.abs(level - is[channel]) <= 4),
        `the ${kind} preview is ${is}, not ${was}`,
      )
      await PREVIEWERS[kind].hide(page)
    }
  })
}

scenario("the host's background replaces all that was behind the source", async (page) => {
  await page.open(`<style>.lifted { background-color: blue !important }</style>
    ${around('background: linear-gradient(red, gold)', chip('background: #0002'))}`)
  await PREVIEWERS.managed.show(page, '#item', BY, { opacity: 1, className: 'lifted' })
  await capture(page, 'guest-preview-host-background')
  assert.deepEqual(await pixelAt(page, await page.centre('.lifted')), [0, 0, 255])
})
