import assert from 'node:assert/strict'
import { openBoard } from '../../../support/fixtures/board.js'
import { assertAtMost, countCalls } from '../../../support/fixtures/calls.js'
import { assertHovered, keysOn, spoken } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const GRID = '#board { display: grid; grid-template-columns: repeat(5, 1fr) }'

/** Opens the targets `#t0` to `#t9999` in a scroller, at its middle. */
async function openTargets(page, { css = '', config } = {}) {
  await openBoard(page, {
    html: `<style>#board { width: 400px; height: 400px; margin: 100px; overflow: auto } #board > * { height: 40px } ${css}</style>
      <div id="board"></div>`,
    config: { autoScroll: false, ...config },
  })
  await page.evaluate(() => {
    board.innerHTML = Array.from(
      { length: 10_000 },
      (_, n) => `<div id="t${n}" data-kind="cell" tabindex="0">${n}</div>`,
    ).join('')
    t5000.scrollIntoView({ block: 'center' })
  })
}

for (const [name, css, columns] of [
  ['column', '', 1],
  ['grid', GRID, 5],
]) {
  scenario(`in a ${name} of 10,000 targets, an arrow key after the first measures few`, async (page) => {
    await openTargets(page, { css })
    await keysOn(page, '#t5000', 'Space', 'ArrowDown')
    const take = await countCalls(page)
    // Far enough to scroll.
    await page.keyboard.press('ArrowDown', { times: 10 })
    assertAtMost(await take(), { boxes: 10 * 1000 })
    await assertHovered(page, `#t${5000 + 11 * columns}`)
    const said = `position ${5001 + 11 * columns} of 10000`
    await page.waitFor((said) => document.querySelector('[aria-live]').textContent.includes(said), said)
    assert.equal((await spoken(page)).length, 1)
  })
}

scenario('among 10,000 targets, a key finds one that is far, new, or no longer hidden', async (page) => {
  await openTargets(page)
  await page.evaluate(() => {
    t5002.hidden = true
  })
  await keysOn(page, '#t5000', 'Space', 'ArrowDown')
  await page.evaluate(() => {
    t5002.hidden = false
  })
  await page.keyboard.press('ArrowDown')
  await assertHovered(page, '#t5002')
  await page.evaluate(() => t5002.insertAdjacentHTML('afterend', '<div id="added" data-kind="cell"></div>'))
  await page.keyboard.press('ArrowDown')
  await assertHovered(page, '#added')
  await page.evaluate(() => {
    for (const target of [...board.children].slice(5004, 6001)) target.removeAttribute('data-kind')
  })
  await page.keyboard.press('ArrowDown')
  await assertHovered(page, '#t6000')
})

scenario('among 10,000 targets, a key finds one that stayed fixed as the rest scrolled', async (page) => {
  await openTargets(page, {
    css: `${GRID} #board > #t50 { position: fixed; left: 480px; top: 0; width: 60px; height: 600px }`,
  })
  await keysOn(page, '#t5000', 'Space', 'ArrowDown')
  await page.keyboard.press('ArrowDown', { times: 60 })
  await page.keyboard.press('ArrowRight')
  await assertHovered(page, '#t50')
})

scenario('the nearest of 10,000 targets is found without measuring them all', async (page) => {
  await openTargets(page, { config: { collision: 'nearest' } })
  const { y } = await page.centre('#t5002')
  await page.drag('#t5000', { x: 600, y }, { release: false })
  await assertHovered(page, '#t5002')
  const take = await countCalls(page)
  await page.mouse.moveBy({ y: 40 })
  await page.waitFor(() => t5003.hasAttribute('data-hovered'))
  assertAtMost(await take(), { boxes: 2000 })
})
