import assert from 'node:assert/strict'
import { dragAndLand, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const widget = (name) => `#widgets [data-id="${name}"]`
const firstFour = async (page) => (await texts(page, '#widgets h2')).slice(0, 4)

scenario('a narrow widget moves ahead of a wide one', async (page, t) => {
  await openDemo(page, t, '/tiles/')
  await dragAndLand(page, `${widget('Refunds')} h2`, await within(page, widget('Revenue'), 0.1, 0.5))
  assert.deepEqual(await firstFour(page), ['Refunds', 'Revenue', 'Orders', 'Sign-ups'])
})

scenario('the button in a title bar widens its widget', async (page, t) => {
  await openDemo(page, t, '/tiles/')
  await page.mouse.click('[aria-label="Widen Orders"]')
  assert.equal((await page.box(widget('Orders'))).width, (await page.box(widget('Revenue'))).width)
})

scenario('the keyboard moves a wide widget', async (page, t) => {
  await openDemo(page, t, '/tiles/')
  await moveByKeys(page, '[aria-label="Move Revenue"]', 'ArrowRight')
  assert.deepEqual(await firstFour(page), ['Orders', 'Revenue', 'Refunds', 'Sign-ups'])
})

scenario('with the box ticked, two widgets change places', async (page, t) => {
  await openDemo(page, t, '/tiles/')
  await page.mouse.click('#swap')
  await dragAndLand(page, `${widget('Orders')} h2`, widget('Sign-ups'))
  assert.deepEqual(await firstFour(page), ['Revenue', 'Sign-ups', 'Refunds', 'Orders'])
})
