import assert from 'node:assert/strict'
import { assertClean, board, items, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

/** Opens a palette whose one item holds `content`, beside the list `#two`. */
async function openPalette(page, content, wrap = (list) => list) {
  const field = `<div id="a" data-kind="item" style="height: 160px; padding-top: 50px">${content}</div>`
  await openSortable(page, board(list('one', field, 'data-copy'), wrap(list('two', items('x')))))
}

const COPY = '#two > :not([data-id])'

async function dropCopy(page) {
  const { x, y } = await page.box('#a')
  const { y: top, x: left } = await page.box('#two')
  await page.drag({ x: x + 100, y: y + 10 }, { x: left + 100, y: top + 5 })
  await assertClean(page)
}

const RADIOS = '<input type="radio" name="size" value="s" checked><input type="radio" name="size" value="m">'
const checked = (page) =>
  page.evaluate(() => [...document.querySelectorAll(':checked')].map(({ value }) => value))

scenario("a palette's copy has radio and <details> groups of its own", async (page) => {
  await openPalette(page, `${RADIOS}<details name="faq" open></details><details name="faq"></details>`)
  await dropCopy(page)
  assert.deepEqual(await checked(page), ['s', 's'])
  assert.equal((await page.all('details[open]')).length, 2)
  await page.evaluate((copy) => {
    probe.find(`${copy} [value=m]`).click()
    probe.find(`${copy} details:not([open])`).open = true
  }, COPY)
  assert.deepEqual(await checked(page), ['s', 'm'])
  const open = await page.evaluate(() => [...document.querySelectorAll('details')].map(({ open }) => open))
  assert.deepEqual(open, [true, false, false, true])
})

scenario("a palette's copy keeps the names that are free in its form", async (page) => {
  await openPalette(page, `${RADIOS}<input name="note" value="n">`, (list) => `<form>${list}</form>`)
  await dropCopy(page)
  assert.equal(await page.evaluate(() => [...new FormData(probe.find('form'))].join(' ')), 'size,s note,n')
  await dropCopy(page)
  assert.deepEqual(await checked(page), ['s', 's', 's'])
})

scenario("the labels and buttons of a palette's copy act on the copy", async (page) => {
  await openPalette(
    page,
    `<label for="agree">Agree</label><input id="agree" type="checkbox" aria-describedby="x hint">
    <i id="hint">hint</i><b id="unused"></b><button popovertarget="tip">?</button><p id="tip" popover></p>`,
  )
  await dropCopy(page)
  await page.mouse.click(`${COPY} label`)
  await page.mouse.click(`${COPY} button`)
  assert.deepEqual(await page.all('#a :checked, #a :popover-open'), [])
  assert.equal((await page.all(`${COPY} :is(:checked, :popover-open)`)).length, 2)
  const described = await page.evaluate((copy) => {
    const ids = probe.find(`${copy} input`).getAttribute('aria-describedby').split(' ')
    return ids.map((id) => document.getElementById(id).closest('[data-kind=list]'))
  }, COPY)
  assert.deepEqual(described, ['#two', '#two'])
  assert.deepEqual(await page.all(`${COPY} b[id]`), [])
})

scenario("a palette's copy keeps what was typed, chosen and drawn", async (page) => {
  await openPalette(
    page,
    `<input size="4"><textarea cols="4"></textarea><select><option>a<option>b</select><input type="checkbox">
    <canvas width="9" height="9"></canvas>`,
  )
  await page.evaluate(() => {
    probe.find('input').value = 'typed'
    probe.find('textarea').value = 'written'
    probe.find('select').value = 'b'
    probe.find('[type=checkbox]').indeterminate = true
    probe.find('canvas').getContext('2d').fillRect(0, 0, 9, 9)
  })
  await dropCopy(page)
  const state = await page.evaluate((copy) => {
    const [input, area, select, box, canvas] = probe.find(copy).children
    const alpha = canvas.getContext('2d').getImageData(4, 4, 1, 1).data[3]
    return [input.value, area.value, select.value, box.indeterminate, alpha]
  }, COPY)
  assert.deepEqual(state, ['typed', 'written', 'b', true, 255])
})
