import assert from 'node:assert/strict'
import { fileURLToPath } from 'node:url'
import { openDemo, texts } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

scenario('a file from the desktop lights the zone and is listed', { needs: ['cdp'] }, async (page, t) => {
  await openDemo(page, t, '/drop-zone/')
  const session = await page.cdp()
  const data = { dragOperationsMask: 1, items: [], files: [fileURLToPath(import.meta.url)] }
  const at = await page.centre('.zone h2')
  const send = (type) => session.send('Input.dispatchDragEvent', { type, ...at, data })
  await send('dragEnter')
  await send('dragOver')
  await page.waitFor(() => probe.find('.zone').hasAttribute('data-hovered'))
  await send('drop')
  await page.waitFor(() => probe.find('#received').children.length)
  assert.deepEqual(await texts(page, '#received b'), ['drop-zone.js'])
})

scenario('the sample link drags in natively', { needs: ['cdp'] }, async (page, t) => {
  await openDemo(page, t, '/drop-zone/')
  await page.drag('#sample', '.zone h2', { steps: 8 })
  await page.waitFor(() => probe.find('#received').children.length)
  assert.match((await texts(page, '#received b'))[0], /\/kanban\/$/)
})

// No driver can work the system's file dialog, so the choice is made from code.
scenario('a chosen file is listed like a dropped one', async (page, t) => {
  await openDemo(page, t, '/drop-zone/')
  await page.evaluate(() => {
    const chosen = new DataTransfer()
    chosen.items.add(new File(['x'.repeat(1500)], 'notes.txt'))
    Object.assign(probe.find('#chooser'), { files: chosen.files }).dispatchEvent(new Event('change'))
  })
  assert.deepEqual(await texts(page, '#received :is(b, small)'), ['notes.txt', '1.5 kB'])
})
