import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { B } from '../../../support/fixtures/board.js'
import { assertHovered, openCells } from '../../../support/fixtures/inputs.js'
import { scenario } from '../../../support/scenario.js'

const CDP = { needs: ['cdp'] }
const [COPY, LINK, MOVE] = [1, 2, 16]

async function openZone(page) {
  await openCells(page, { content: '<div id="inner">Inner</div>' })
  await page.evaluate(() => {
    callbacks.onExternalDrop = async (position, { files, paths }) => {
      probe.record('onExternalDrop', position, paths)
      probe.record('read', await Promise.all(files.map((file) => file.text())))
    }
    window.send = (element, type, dataTransfer = new DataTransfer()) => {
      const event = new Event(type, { bubbles: true, cancelable: true })
      element.dispatchEvent(Object.assign(event, { dataTransfer }))
    }
  })
}

async function dropFromOutside(page, data) {
  const session = await page.cdp()
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      ...B,
      data: { items: [], dragOperationsMask: COPY, ...data },
    })
}

scenario('a dropped folder gives every file in it, readable, with its path', CDP, async (page, t) => {
  const root = mkdtempSync(join(tmpdir(), 'dragline-'))
  t.after(() => rmSync(root, { recursive: true }))
  // Chromium reads a folder 100 entries at a time.
  const expected = [
    'loose.txt',
    'trip/a.txt',
    ...Array.from({ length: 120 }, (_, n) => `trip/day 1/${n}.txt`),
  ]
  for (const path of expected) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), path)
  }
  mkdirSync(join(root, 'trip/empty'))
  await openZone(page)
  await dropFromOutside(page, { files: [join(root, 'loose.txt'), join(root, 'trip')] })
  const [, contents] = await page.waitForCall('read')
  assert.deepEqual(await page.calls('onExternalDrop'), [['onExternalDrop', 'b', contents]])
  assert.deepEqual(contents.toSorted(), expected.toSorted())
})

/** Drops a made-up folder with a file that cannot be read and one that can. Its reader waits for `finishReading()`. */
const dropSlowFolder = (page) =>
  page.evaluate(() => {
    const batches = [
      [
        { isFile: true, file: (_, fail) => fail(new Error('unreadable')) },
        { isFile: true, fullPath: '/trip/a.txt', file: (give) => give(new File(['a'], 'a.txt')) },
      ],
    ]
    const ready = new Promise((resolve) => Object.assign(window, { finishReading: resolve }))
    const readEntries = (give) => ready.then(() => give(batches.pop() ?? []))
    const folder = { isDirectory: true, createReader: () => ({ readEntries }) }
    send(b, 'drop', { items: [{ webkitGetAsEntry: () => folder }] })
  })

scenario('a file that cannot be read is reported, and the rest of its folder is given', async (page) => {
  await openZone(page)
  await dropSlowFolder(page)
  await page.evaluate(() => finishReading())
  assert.deepEqual(await page.waitForCall('onExternalDrop'), ['onExternalDrop', 'b', ['trip/a.txt']])
  assert.equal((await page.takeErrors()).length, 1)
})

scenario('a manager destroyed while a folder is read reports nothing', async (page) => {
  await openZone(page)
  await dropSlowFolder(page)
  await page.evaluate(() => {
    manager.destroy()
    finishReading()
  })
  await page.frames()
  assert.deepEqual(await page.calls('onExternalDrop'), [])
})

scenario('plain files are reported during the drop event, with their names as paths', async (page) => {
  await openZone(page)
  await page.evaluate(() => {
    const transfer = new DataTransfer()
    transfer.items.add(new File(['a'], 'a.txt'))
    send(b, 'drop', transfer)
    probe.record('after')
  })
  assert.deepEqual(await page.calls('onExternalDrop', 'after'), [
    ['onExternalDrop', 'b', ['a.txt']],
    ['after'],
  ])
})

for (const [name, stops, types] of [
  ['cancels', false, ['dragenter', 'dragover', 'drop']],
  ['stops', true, ['dragenter', 'dragover', 'drop']],
  ['stops only at the end', true, ['drop']],
]) {
  scenario(`a drop that an inner zone ${name} is not reported and leaves no hover`, async (page) => {
    await openZone(page)
    await page.evaluate(
      (stops, types) => {
        for (const type of types)
          inner.addEventListener(type, (event) => {
            event.preventDefault()
            if (stops) event.stopPropagation()
          })
        send(a, 'dragenter')
        send(inner, 'dragenter')
        send(inner, 'dragover')
      },
      stops,
      types,
    )
    await assertHovered(page, ...(types.includes('dragover') ? [] : ['#a']))
    await page.evaluate(() => send(inner, 'drop'))
    await assertHovered(page)
    assert.deepEqual(await page.calls('onExternalDrop'), [])
  })
}

scenario('a page that cancels every drop on its way in still gets them', async (page) => {
  await openZone(page)
  await page.evaluate(() => {
    addEventListener('drop', (event) => event.preventDefault(), true)
    send(b, 'drop')
  })
  assert.equal((await page.calls('onExternalDrop')).length, 1)
})

for (const [name, dragOperationsMask, effect] of [
  ['a move or a copy is a copy', COPY | MOVE, 'copy'],
  ['a link or a copy is a copy', COPY | LINK, 'copy'],
  ['only a link is still taken', LINK, 'link'],
]) {
  scenario(`a drag that allows ${name}`, CDP, async (page) => {
    await openZone(page)
    await page.evaluate(() =>
      addEventListener('dragover', (event) => probe.record('effect', event.dataTransfer.dropEffect)),
    )
    await dropFromOutside(page, { items: [{ mimeType: 'text/plain', data: 'hello' }], dragOperationsMask })
    await page.waitForCall('onExternalDrop')
    assert.deepEqual(await page.waitForCall('effect'), ['effect', effect])
  })
}
