import assert from 'node:assert/strict'
import { dragAndLand, landed, moveByKeys, openDemo, texts } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

const part = (id) => `#ranking [data-id="${id}"]`
const tilesIn = (page, id) => texts(page, `${part(id)} li`)

scenario('a tile is ranked by a drag, or by two taps', async (page, t) => {
  await openDemo(page, t, '/tier-list/')
  await dragAndLand(page, part('subgrid'), part('c'))
  assert.deepEqual(await tilesIn(page, 'c'), ['subgrid'])
  await page.mouse.click(part('gap'))
  await page.mouse.click(part('b'))
  await landed(page)
  assert.deepEqual(await tilesIn(page, 'b'), ['sticky', 'gap'])
})

scenario('the bin takes a tile away until it is restored to the pool', async (page, t) => {
  await openDemo(page, t, '/tier-list/')
  await dragAndLand(page, part('sticky'), part('bin'))
  assert.deepEqual(await page.all(part('sticky')), [])
  await page.mouse.click('#restore')
  assert.equal((await tilesIn(page, 'pool')).at(-1), 'sticky')
})

scenario('the keyboard moves a tile down a tier, and the focus follows', async (page, t) => {
  await openDemo(page, t, '/tier-list/')
  await moveByKeys(page, part('sticky'), 'ArrowDown')
  assert.deepEqual(await tilesIn(page, 'c'), ['sticky'])
  await page.waitFor(() => document.activeElement.dataset.id === 'sticky')
})

scenario('a tap on Restore, while a tile is held, restores and bins nothing', async (page, t) => {
  await openDemo(page, t, '/tier-list/')
  await dragAndLand(page, part('sticky'), part('bin'))
  await page.mouse.click(part('gap'))
  await page.mouse.click('#restore')
  await landed(page)
  assert.deepEqual(
    [await tilesIn(page, 'a'), (await tilesIn(page, 'pool')).at(-1)],
    [['flex', 'clamp()', 'gap'], 'sticky'],
  )
})
