// The vocabulary itself, without Dragline: when these fail, a driver or a browser has changed.
import assert from 'node:assert/strict'
import { scenario } from '../../../support/scenario.js'

const PAD = '<div id="pad" style="width: 400px; height: 400px; touch-action: none"></div>'
const SCROLLER = `<div id="scroller" style="width: 400px; height: 400px; overflow: auto">
  <div style="height: 3000px"></div></div>`

async function openAndListen(page, html, types, fields) {
  await page.open(html, { bundle: false })
  await page.evaluate(
    (types, fields) => {
      for (const type of types) {
        addEventListener(type, (event) => {
          if (event.isTrusted) probe.record(type, ...fields.map((field) => event[field]))
        })
      }
    },
    types,
    fields,
  )
}

scenario('the viewport is 800 by 600', async (page) => {
  await page.open('', { bundle: false })
  assert.deepEqual(await page.evaluate(() => [innerWidth, innerHeight]), [800, 600])
})

scenario(
  'a scenario gets the viewport it asks for',
  { viewport: { width: 500, height: 700 } },
  async (page) => {
    await page.open('', { bundle: false })
    assert.deepEqual(await page.evaluate(() => [innerWidth, innerHeight]), [500, 700])
  },
)

scenario('a mouse drag arrives step by step with the button held', async (page) => {
  const types = ['pointerdown', 'pointermove', 'pointerup']
  await openAndListen(page, PAD, types, ['clientX', 'clientY', 'buttons'])
  await page.drag('#pad', { x: 240, y: 220 }, { steps: 2 })
  assert.deepEqual((await page.calls()).slice(-4), [
    ['pointerdown', 200, 200, 1],
    ['pointermove', 220, 210, 1],
    ['pointermove', 240, 220, 1],
    ['pointerup', 240, 220, 0],
  ])
})

scenario('each mouse button arrives as itself', { needs: ['buttons'] }, async (page) => {
  await openAndListen(page, PAD, ['pointerdown', 'pointerup'], ['button'])
  await page.evaluate(() => addEventListener('contextmenu', (event) => event.preventDefault()))
  for (const button of ['left', 'middle', 'right']) await page.mouse.click('#pad', { button })
  const expected = [0, 1, 2].flatMap((button) => [
    ['pointerdown', button],
    ['pointerup', button],
  ])
  assert.deepEqual(await page.calls(), expected)
})

scenario('each turn of the wheel scrolls what is under the mouse by its own amount', async (page) => {
  await page.open(SCROLLER, { bundle: false })
  await page.mouse.move('#scroller')
  for (const [y, total] of [
    [300, 300],
    [120, 420],
    [120, 540],
  ]) {
    await page.mouse.wheel({ y })
    assert.ok(await page.waitFor((total) => Math.abs(probe.find('#scroller').scrollTop - total) < 2, total))
  }
})

scenario('typing fills a field', async (page) => {
  await page.open('<input id="field">', { bundle: false })
  await page.mouse.click('#field')
  await page.keyboard.type('a B+')
  assert.equal(await page.evaluate(() => probe.find('#field').value), 'a B+')
})

scenario('named keys and chords arrive with their modifiers', async (page) => {
  await openAndListen(page, PAD, ['keydown'], ['key', 'shiftKey'])
  for (const chord of ['Shift+ArrowDown', 'Space', 'Enter', 'Escape']) await page.keyboard.press(chord)
  assert.deepEqual((await page.calls()).slice(1), [
    ['keydown', 'ArrowDown', true],
    ['keydown', ' ', false],
    ['keydown', 'Enter', false],
    ['keydown', 'Escape', false],
  ])
})

scenario('Tab and Shift+Tab move the focus', async (page) => {
  await page.open('<input id="first"><input id="second">', { bundle: false })
  await page.mouse.click('#first')
  await page.keyboard.press('Tab')
  assert.equal(await page.evaluate(() => document.activeElement), '#second')
  await page.keyboard.press('Shift+Tab')
  assert.equal(await page.evaluate(() => document.activeElement), '#first')
})

scenario('a held key modifies a click', async (page) => {
  await openAndListen(page, PAD, ['click'], ['shiftKey'])
  await page.keyboard.down('Shift')
  await page.mouse.click('#pad')
  assert.deepEqual(await page.calls(), [['click', true]])
})

scenario('resetting lets go of buttons and keys', async (page) => {
  await openAndListen(page, PAD, ['pointerup', 'keyup'], [])
  await page.mouse.press('#pad')
  await page.keyboard.down('Shift')
  await page.resetInput()
  assert.deepEqual(await page.callNames(), ['keyup', 'pointerup'])
})

scenario('two fingers are two pointers', { needs: ['touch'] }, async (page) => {
  await openAndListen(page, PAD, ['pointerdown', 'pointerup'], ['pointerType', 'isPrimary', 'clientX'])
  const first = await page.touch.press({ x: 100, y: 100 })
  const second = await page.touch.press({ x: 300, y: 100 })
  await first.moveBy({ x: 40 })
  await second.up()
  await first.up()
  assert.deepEqual(await page.calls(), [
    ['pointerdown', 'touch', true, 100],
    ['pointerdown', 'touch', false, 300],
    ['pointerup', 'touch', false, 300],
    ['pointerup', 'touch', true, 140],
  ])
})

scenario('a swipe scrolls natively', { needs: ['touch', 'panning'] }, async (page) => {
  await page.open(SCROLLER, { bundle: false })
  await page.touch.swipe({ x: 200, y: 350 }, { x: 200, y: 100 })
  assert.ok(await page.waitFor(() => probe.find('#scroller').scrollTop > 0))
})

scenario('a pen arrives as a pen', { needs: ['pen'] }, async (page) => {
  await openAndListen(page, PAD, ['pointerdown', 'pointermove', 'pointerup'], ['pointerType', 'buttons'])
  await page.pen.press('#pad')
  await page.pen.moveBy({ x: 30 })
  await page.pen.up()
  assert.deepEqual((await page.calls()).slice(-3), [
    ['pointerdown', 'pen', 1],
    ['pointermove', 'pen', 1],
    ['pointerup', 'pen', 0],
  ])
})

scenario('an element in a frame can be found and clicked', async (page) => {
  const files = { 'inner.html': `<button id="inner" onclick="probe.record('clicked', this)">Go</button>` }
  await page.open('<iframe src="inner.html" style="margin: 90px"></iframe>', { files, bundle: false })
  await page.mouse.click('iframe >>> #inner')
  assert.deepEqual(await page.calls(), [['clicked', '#inner']])
  assert.deepEqual(page.requests(), ['index.html', 'inner.html'])
})

scenario('a policy binds the page but not the probe', async (page) => {
  const policy = "script-src 'self'; style-src 'self'; require-trusted-types-for 'script'"
  await page.open(`<script>probe.record('inline')</script><script src="own.js"></script>`, {
    headers: { 'content-security-policy': policy },
    files: { 'own.js': "probe.record('own')" },
    bundle: false,
  })
  assert.deepEqual(await page.callNames(), ['own'])
})

scenario('uncaught errors and rejections are collected', async (page) => {
  const html = `<script>throw new Error('at load')</script><script>Promise.reject(new Error('later'))</script>`
  await page.open(html, { bundle: false })
  await page.waitFor(() => probe.errors.length === 2)
  assert.deepEqual(await page.takeErrors(), ['at load', 'later'])
})
