import assert from 'node:assert/strict'
import { PREVIEW, PREVIEWERS } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 40, y: 200 }
const DIRECTIVES = `x-data x-text :class @click x-on:click.once v-scope hx-get data-hx-get wire:poll ng-click _
  data-controller data-action data-list-target data-on:click data-init`
const KEPT = 'class title data-id data-state data-x data-on data-v-7ba5bd90 _ngcontent-ng-c1 aria-current'

scenario('a library that watches the document finds no directive in the preview', async (page) => {
  const all = `${DIRECTIVES} ${KEPT}`
  await page.open(`<div id="item" data-kind="cell" ${DIRECTIVES}>Row <b ${all}></b><x-chip ${all}></x-chip>
    <svg><path ${all}/></svg><template ${all}></template></div>`)
  await page.evaluate((directives) => {
    customElements.define('x-chip', class extends HTMLElement {})
    new MutationObserver((records) => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter((node) => node.localName)
      const names = added
        .flatMap((node) => [node, ...node.querySelectorAll('*')])
        .flatMap((element) => element.getAttributeNames())
      for (const name of names) if (directives.includes(name)) probe.record('initialised', name)
    }).observe(document, { childList: true, subtree: true })
  }, DIRECTIVES.split(/\s+/))
  for (const previewer of Object.values(PREVIEWERS)) {
    await previewer.show(page, '#item', BY)
    assert.deepEqual(await page.calls('initialised'), [])
    const kept = KEPT.split(' ').map((name) => `[${name}]`)
    assert.equal((await page.all(`${PREVIEW} ${kept.join('')}`)).length, 4)
    await previewer.hide(page)
  }
})

scenario('a view transition plays while a named source has a preview', { needs: ['cdp'] }, async (page) => {
  await page.open('<div id="item" data-kind="cell" style="view-transition-name: row">Row</div>')
  await PREVIEWERS.managed.show(page, '#item', BY)
  await page.evaluate(() => document.startViewTransition().ready)
})
