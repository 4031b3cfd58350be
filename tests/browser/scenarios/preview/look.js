import assert from 'node:assert/strict'
import { capture, countDifferences } from '../../../support/fixtures/pixels.js'
import { PREVIEW, PREVIEWERS } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 0, y: 200 }
const STRAY_PIXELS = 8
const ITEM = 'id="item" data-kind="cell"'

/** Each has the page's `html`, and may have a `prepare` to run in it, a `source`, and the `tag` of its clone. */
const SPECIMENS = {
  'styles from ancestors': {
    tag: 'li',
    html: `<style>
      ul { --ink: #b00; margin: 0; padding: 0; list-style: none; font: italic 20px/30px serif; color: var(--ink) }
      ul > li { display: flex; gap: 12px; padding: 10px; border: 3px solid var(--ink); border-radius: 12px; background: #fe9 }
      ul li b { padding: 0 8px; background: navy; color: white; text-transform: uppercase }
      #note { text-decoration: underline; margin-left: auto }
    </style><ul><li ${ITEM}><b>new</b> Report <span id="note">today</span></li></ul>`,
  },
  'pseudo-elements from ancestors': {
    tag: 'div',
    html: `<style>
      main > div { position: relative; padding: 14px 40px; background: #def }
      main > div::before { content: ""; position: absolute; left: 8px; top: 12px; width: 20px; height: 20px; background: green }
      main > div::after { content: ' \\2192 "' attr(title) '"' / "alt"; color: red }
    </style><div ${ITEM} title="next">Step</div>`,
  },
  'custom properties from ancestors': {
    tag: 'div',
    html: `<style>main { --mark: green } .step::before { content: ""; display: block; height: 40px; background: var(--mark) }</style>
      <div ${ITEM} class="step"></div>`,
  },
  'a tag that no script has defined': {
    tag: 'app-card',
    html: `<style>app-card { display: block; padding: 20px; background: pink }</style><app-card ${ITEM}>Card</app-card>`,
  },
  'a shadow root around it': {
    tag: 'p',
    source: '#host >>> #item',
    html: `<div id="host"><template shadowrootmode="open">
      <style>p { margin: 0; padding: 16px; background: purple; color: white } i { border-bottom: 4px solid gold }</style>
      <p ${ITEM}>Inside <i>a component</i></p></template></div>`,
  },
  'a shadow root and slots inside it': {
    html: `<x-card ${ITEM}><template shadowrootmode="open">
      <style>:host { display: block; padding: 10px; background: #cfc } ::slotted(b) { color: blue } h3 { margin: 0 }</style>
      <h3><slot name="title"></slot></h3><slot></slot> <slot name="none">fallback</slot></template>
      body text <b slot="title">Title</b></x-card>`,
  },
  'table columns': {
    tag: 'tr',
    html: `<style>table { width: 360px; border-spacing: 0 } td { padding: 8px } tbody td:nth-child(odd) { background: #fcc }</style>
      <table><tr><td>A much wider first cell</td><td>b</td><td>c c c</td></tr>
      <tr ${ITEM}><td>1</td><td>two<br>lines</td><td align="right">3</td></tr></table>`,
  },
  'a table section': {
    tag: 'tbody',
    html: `<style>table { width: 360px; border-spacing: 0 } td { padding: 8px } td:nth-child(odd) { background: #ccf }</style>
      <table><tr><td>A much wider first cell</td><td>b</td></tr>
      <tbody ${ITEM}><tr><td>1</td><td>2</td></tr><tr><td>3</td><td>4</td></tr></tbody></table>`,
  },
  'its number in a list': {
    tag: 'li',
    html: `<ol style="margin: 0; padding: 0; list-style-position: inside; font-size: 30px"><li>a</li><li>b</li><li>c</li><li ${ITEM}>d</li></ol>`,
  },
  'typed text, choices and a drawing': {
    tag: 'div',
    html: `<div ${ITEM} style="padding: 6px 110px 6px 6px; background: #eee"><input size="8"> <textarea cols="8"></textarea>
      <select><option>One<option>Second</select> <input type="checkbox"> <input type="checkbox" id="mixed">
      <canvas width="40" height="30"></canvas></div>`,
    prepare: () => {
      probe.find('input').value = 'Typed'
      probe.find('textarea').value = 'Written'
      probe.find('select').selectedIndex = 1
      probe.find('[type=checkbox]').checked = true
      probe.find('#mixed').indeterminate = true
      probe.find('canvas').getContext('2d').fillRect(5, 5, 30, 20)
    },
  },
  'scrolled content': {
    tag: 'div',
    html: `<div ${ITEM} style="height: 60px; overflow: hidden; scroll-behavior: smooth"><div style="height: 900px; background: red"></div>
      <div style="height: 60px; background: blue"></div></div>`,
    prepare: () => probe.find('#item').scrollTo({ top: 880, behavior: 'instant' }),
  },
  'a turn from its ancestor': {
    tag: 'div',
    html: `<div style="width: 160px; rotate: 10deg; transform: rotate(10deg)"><div ${ITEM} style="height: 50px; background: teal"></div></div>`,
  },
  'an SVG shape': {
    html: `<style>svg .node rect { fill: url(#paint); stroke: black; stroke-width: 2 } svg .node circle { fill: gold }</style>
      <svg width="300" height="140" viewBox="0 0 150 70"><linearGradient id="paint"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
      <g transform="translate(10 5)"><g ${ITEM} class="node" transform="translate(5 5)"><rect width="80" height="40"/><circle cx="20" cy="20" r="10"/></g></g></svg>`,
  },
  'an SVG picture': {
    html: `<style>main svg { color: green; fill: currentColor }</style>
      <svg ${ITEM} width="120" height="80" viewBox="0 0 12 8"><path d="M0 0H12V8H6z"/></svg>`,
  },
}

for (const [name, { html, prepare, tag, source = '#item' }] of Object.entries(SPECIMENS)) {
  scenario(`the preview looks like a source with ${name}`, async (page) => {
    await page.open(`<main style="margin: 60px; width: 440px">${html}</main>`)
    if (prepare) await page.evaluate(prepare)
    const box = await page.box(source)
    for (const [kind, previewer] of Object.entries(PREVIEWERS)) {
      await previewer.show(page, source, BY, { opacity: 1 })
      await capture(page, `preview-look-${name.replace(/\W+/g, '-')}-${kind}`)
      const differences = await countDifferences(page, box, BY)
      assert.ok(differences <= STRAY_PIXELS, `${differences} pixels of the ${kind} preview differ`)
      if (tag) assert.equal(await page.evaluate((preview) => probe.find(preview).localName, PREVIEW), tag)
      await previewer.hide(page)
    }
  })
}

scenario('text that just fits a scaled source does not wrap in the preview', async (page) => {
  const word = (id) => `<i class="${id}" style="display: inline-block; width: 50.2px; height: 20px"></i>`
  await page.open(
    `<main style="margin: 100px; scale: 1.5; width: 200px"><div ${ITEM} style="width: max-content">${word('one')}${word('two')}</div></main>`,
  )
  await PREVIEWERS.standalone.show(page, '#item', BY)
  assert.equal((await page.box(`${PREVIEW} .two`)).y, (await page.box(`${PREVIEW} .one`)).y)
})

scenario("the host's class wins over what the source inherited", async (page) => {
  await page.open(
    `<style>main p { color: red; font-size: 30px } .lifted { color: blue }</style><main><p ${ITEM}>Text</p></main>`,
  )
  for (const previewer of Object.values(PREVIEWERS)) {
    await previewer.show(page, '#item', BY, { className: 'lifted' })
    const style = await page.evaluate(() => {
      const { color, fontSize } = getComputedStyle(probe.find('.lifted'))
      return [color, fontSize]
    })
    assert.deepEqual(style, ['rgb(0, 0, 255)', '30px'])
    await previewer.hide(page)
  }
})
