import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import { assertAtRest } from '../../../support/fixtures/assertions.js'
import { B, C, dropCalls, NOWHERE, OUTCOMES } from '../../../support/fixtures/board.js'
import { bringIn } from '../../../support/fixtures/external.js'
import { assertHovered, openCells } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const CDP = { needs: ['cdp'] }
const TEXT = { items: [{ mimeType: 'text/plain', data: 'hello' }] }
const PICTURE = `<img id="native" width="40" height="40" src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==">`

async function openZone(page, options) {
  await openCells(page, options)
  await page.evaluate(() => {
    callbacks.onExternalDrop = (position, { files, text, urls }) =>
      probe.record(
        'onExternalDrop',
        position,
        files.map((file) => file.name),
        text,
        urls,
      )
  })
}

const PAYLOADS = {
  text: [TEXT, [[], 'hello', []]],
  'a link': [
    { items: [{ mimeType: 'text/uri-list', data: 'https://example.com/a' }] },
    [[], '', ['https://example.com/a']],
  ],
  'a file': [{ items: [], files: [fileURLToPath(import.meta.url)] }, [['external-drops.js'], '', []]],
}

for (const [name, [data, expected]] of Object.entries(PAYLOADS)) {
  scenario(`${name} from outside hovers targets and drops on one`, CDP, async (page) => {
    await openZone(page)
    const send = await bringIn(page, data, B)
    await assertHovered(page, '#b')
    await send('dragOver', C)
    await assertHovered(page, '#c')
    await send('drop', C)
    assert.deepEqual(await page.calls('onExternalDrop', ...OUTCOMES), [['onExternalDrop', 'c', ...expected]])
    await assertAtRest(page)
  })
}

scenario('a refused external drop leaves no hover behind', CDP, async (page) => {
  await openZone(page)
  await page.evaluate(() => {
    callbacks.canDrop = probe.spy('canDrop', (_source, target) => target === 'b')
  })
  const send = await bringIn(page, TEXT, B)
  await assertHovered(page, '#b')
  await send('dragOver', C)
  await send('drop', C)
  assert.deepEqual((await page.calls('canDrop')).at(-1), ['canDrop', null, 'c', null])
  assert.deepEqual(await page.calls('onExternalDrop'), [])
  await assertAtRest(page)
})

scenario('leaving the container, or the window, clears the hover', CDP, async (page) => {
  await openZone(page)
  const send = await bringIn(page, TEXT, B)
  await send('dragOver', NOWHERE)
  await assertHovered(page)
  await send('dragOver', C)
  await assertHovered(page, '#c')
  await send('dragOver', { x: -10, y: -10 })
  await assertHovered(page)
})

scenario('without onExternalDrop nothing is hovered', CDP, async (page) => {
  await openCells(page)
  await bringIn(page, TEXT, B)
  await assertHovered(page)
})

scenario('text dropped on a field inside a target goes into the field', CDP, async (page) => {
  await openZone(page, { content: '<input id="field" style="width: 80px">' })
  const place = await page.centre('#field')
  await (await bringIn(page, TEXT, place))('drop', place)
  assert.equal(await page.evaluate(() => field.value), 'hello')
  assert.deepEqual(await page.calls('onExternalDrop'), [])
})

for (const [name, content] of [
  ['a link', '<a id="native" href="#x">A link</a>'],
  ['an image', PICTURE],
]) {
  scenario(`dragging ${name} in an item drags the item and is no external drop`, async (page) => {
    await openZone(page, { content })
    await page.drag('#native', C)
    assert.deepEqual(await page.calls('onExternalDrop', ...OUTCOMES), dropCalls('a', 'c'))
  })

  scenario(`the native drag of ${name} beside a handle is no external drop`, CDP, async (page) => {
    await openZone(page, { content: `<b data-drag-handle>::</b> ${content}` })
    await page.evaluate(() => addEventListener('dragend', () => probe.record('dragend')))
    await page.drag('#native', C, { release: false })
    await assertHovered(page)
    await page.mouse.up()
    await page.waitForCall('dragend')
    assert.deepEqual(await page.calls('onExternalDrop', ...OUTCOMES), [])
    await assertAtRest(page)
  })
}

scenario('a drop event gives every link of a list, without its comments', async (page) => {
  await openZone(page)
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer()
    dataTransfer.setData('text/uri-list', '# two\r\nhttps://example.com/a\r\nhttps://example.com/b')
    c.dispatchEvent(new DragEvent('drop', { bubbles: true, cancelable: true, dataTransfer }))
  })
  assert.deepEqual((await page.waitForCall('onExternalDrop')).at(-1), [
    'https://example.com/a',
    'https://example.com/b',
  ])
})

scenario(
  'a manager with no draggableKind takes drops, even if canDrop throws on the null item',
  CDP,
  async (page) => {
    await openZone(page)
    await page.evaluate(() => {
      manager.destroy()
      callbacks.canDrop = (_source, _target, item) => item.movable
      window.manager = new Dragline.DragDropManager('#board', { droppableKind: 'cell' }, callbacks)
    })
    await (await bringIn(page, TEXT, C))('drop', C)
    assert.deepEqual(await page.calls('onExternalDrop'), [['onExternalDrop', 'c', [], 'hello', []]])
  },
)
