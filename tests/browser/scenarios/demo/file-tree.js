import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts, within } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const row = (name) => `#tree [data-id="${name}"] > .row`
const status = async (page) => (await texts(page, '#status'))[0]

scenario('resting on a closed folder opens it, and the file drops inside', async (page, t) => {
  await openDemo(page, t, '/file-tree/')
  await page.drag(row('logo.svg'), row('public'), { steps: 3, release: false })
  await page.waitFor(() => !probe.find('[data-id="public"] > ul').hidden)
  await page.mouse.up()
  await landed(page)
  assert.equal(await status(page), 'Moved to /public/logo.svg')
})

scenario('a folder cannot enter itself, but can leave its parent', async (page, t) => {
  await openDemo(page, t, '/file-tree/')
  await dragAndLand(page, row('src'), row('components'))
  assert.equal(await status(page), '')
  await dragAndLand(page, row('components'), await within(page, row('logo.svg'), 0.5, 0.8))
  assert.equal(await status(page), 'Moved to /components')
})

scenario('the keyboard moves a file out of its folder', async (page, t) => {
  await openDemo(page, t, '/file-tree/')
  await moveByKeys(page, '[data-id="Ticket.tsx"]', 'ArrowDown')
  assert.equal(await status(page), 'Moved to /src/Ticket.tsx')
})
