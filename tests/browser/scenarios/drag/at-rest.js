import assert from 'node:assert/strict'
import { assertAtMost, countCalls } from '../../../support/fixtures/calls.js'
import { liveListeners, watchListeners } from '../../../support/fixtures/listeners.js'
import { assertClean, items, openSortable } from '../../../support/fixtures/sortable.js'
import { withTimersHeld } from '../../../support/fixtures/timers.js'
import { scenario } from '../../../support/scenario.js'

/** From now on, `pending` holds the timers and frame requests that have neither run nor been cancelled. */
const watchSchedulers = (page) =>
  page.evaluate(() => {
    window.pending = new Set()
    window.scheduled = 0
    for (const [start, stop] of [
      ['setTimeout', 'clearTimeout'],
      ['setInterval', 'clearInterval'],
      ['requestAnimationFrame', 'cancelAnimationFrame'],
    ]) {
      const [schedule, cancel] = [window[start], window[stop]]
      window[start] = (callback, ...rest) => {
        // WebKit's driver sets timers of its own in the page.
        if (!new Error().stack.includes('/dragline/')) return schedule(callback, ...rest)
        const run = (...args) => {
          if (start !== 'setInterval') pending.delete(`${start} ${id}`)
          callback(...args)
        }
        const id = schedule(run, ...rest)
        pending.add(`${start} ${id}`)
        scheduled++
        return id
      }
      window[stop] = (id) => {
        pending.delete(`${start} ${id}`)
        cancel(id)
      }
    }
  })

async function assertIdle(page) {
  await page.waitFor(() => pending.size === 0)
  const before = await page.evaluate(() => scheduled)
  await page.mouse.move('#a')
  await page.mouse.move('#c', { steps: 4 })
  await page.frames(3)
  assert.equal(await page.evaluate(() => scheduled), before)
  // iOS alone needs a standing `touchmove` listener.
  const busyTypes = (await liveListeners(page)).filter((type) => /move|scroll|wheel|resize/.test(type))
  assert.deepEqual(busyTypes, [])
}

const MANAGERS = {
  SortableManager: () => new Dragline.SortableManager('#root', { itemKind: 'item' }),
  DragDropManager: () =>
    new Dragline.DragDropManager(
      '#root',
      { draggableKind: 'item', droppableKind: 'item', preview: true },
      { getItemPosition: ({ id }) => id },
    ),
}

for (const [name, create] of Object.entries(MANAGERS)) {
  scenario(`a ${name} at rest has no frame request, timer or move listener`, async (page) => {
    await openSortable(page, `<div id="root">${items('a b c')}</div>`)
    await page.evaluate(() => manager.destroy())
    await watchListeners(page)
    await watchSchedulers(page)
    await page.evaluate(`() => void (window.manager = (${create})())`)
    await assertIdle(page)
    await page.drag('#a', '#b')
    await assertClean(page)
    assert.ok(await page.evaluate(() => scheduled > 0), 'the drag was seen to ask for frames')
    await assertIdle(page)
  })
}

for (const name of ['SortableManager', 'GridManager', 'CanvasManager']) {
  scenario(`a ${name} at rest measures nothing while the page ticks`, async (page) => {
    const item = (_, nth) => `<div class="item" id="i${nth}" data-id="${nth}"><b>0</b></div>`
    await page.open(
      `<div id="root" style="display: grid">${Array.from({ length: 50 }, item).join('')}</div><script src="/dragline/dragline-all.global.js"></script>`,
    )
    await withTimersHeld(page, async () => {
      await page.evaluate(
        (name) => void new Dragline[name](root, { itemSelector: '.item', focusable: true }),
        name,
      )
      const tick = async () => {
        await page.evaluate(() => {
          i7.classList.toggle('alert')
          i8.firstChild.style.opacity = Math.random()
          for (const item of [i0, i9]) item.firstChild.textContent++
        })
        await page.frames()
      }
      await tick()
      const takeCounts = await countCalls(page)
      for (let nth = 0; nth < 4; nth++) await tick()
      assertAtMost(await takeCounts(), { boxes: 0, styles: 4 })
    })
  })
}
