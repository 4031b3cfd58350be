import assert from 'node:assert/strict'
import { keysOn } from '../../../support/fixtures/inputs.js'
import { withTimersHeld } from '../../../support/fixtures/timers.js'
import { scenario } from '../../../support/scenario.js'

const AWAY = { x: 400, y: 400 }
const TOUCH = { needs: ['touch'] }
const HANDLE = '<button id="grip" data-drag-handle>::</button>'

/** Three managers on one container, made outermost first. With `copies`, each has a library of its own. */
async function openNested(page, { copies, content = '', configs = {}, locked = [] }) {
  await page.open(`
    <style>[data-kind] { padding: 20px; width: 200px }</style>
    <div id="board" style="margin: 120px">
      <div id="column" data-kind="column" tabindex="0"><div id="group" data-kind="group" tabindex="0">
        <div id="card" data-kind="card" tabindex="0">${content} Card</div>
      </div></div>
    </div>`)
  await page.evaluate(
    async (copies, configs, locked) => {
      for (const kind of ['column', 'group', 'card']) {
        const script = Object.assign(document.createElement('script'), {
          src: '/dragline/dragline.global.js',
        })
        if (copies)
          await new Promise((loaded) => document.body.appendChild(script).addEventListener('load', loaded))
        const { DragDropManager } = Dragline
        new DragDropManager(
          '#board',
          { draggableKind: kind, ...configs.all, ...configs[kind] },
          {
            getItemPosition: () => kind,
            canDrag: probe.spy('asked', () => !locked.includes(kind)),
            onDragStart: () => probe.record(`drag ${kind}`),
            onClick: () => probe.record(`click ${kind}`),
          },
        )
      }
    },
    copies,
    configs,
    locked,
  )
}

async function assertHeard(page, ...expected) {
  const heard = (await page.callNames()).filter((name) => name !== 'asked')
  assert.deepEqual(heard, expected)
}

for (const [copies, where] of [
  [false, 'among managers'],
  [true, 'among copies of the library'],
]) {
  scenario(`${where}, the innermost item takes a drag, a click and a key`, async (page) => {
    await openNested(page, { copies })
    await page.drag('#card', AWAY)
    await page.mouse.click('#card')
    await keysOn(page, '#card', 'Space')
    await assertHeard(page, 'drag card', 'click card', 'drag card')
  })

  scenario(`${where}, a refused press goes outwards, and each is asked once`, async (page) => {
    await openNested(page, { copies, locked: ['card'] })
    await page.drag('#card', AWAY)
    await assertHeard(page, 'drag group')
    assert.equal((await page.calls('asked')).length, 2)
  })

  scenario(`${where}, the innermost item takes a tap to move`, async (page) => {
    await openNested(page, { copies, configs: { all: { tapToMove: true } } })
    await page.mouse.click('#card')
    await assertHeard(page, 'drag card')
  })

  scenario(`${where}, the innermost item takes a tap, and a hold that is longer`, TOUCH, async (page) => {
    await openNested(page, { copies, configs: { column: { touchDelay: 100 }, card: { touchDelay: 600 } } })
    await withTimersHeld(page, () => page.touch.tap('#card'))
    await page.touch.press('#card')
    await page.waitForCall('drag card')
    await assertHeard(page, 'click card', 'drag card')
  })

  scenario(`${where}, a handle and what is beside it belong to the innermost item`, async (page) => {
    await openNested(page, { copies, content: HANDLE })
    await page.drag('#card', AWAY)
    await page.mouse.click('#card')
    await keysOn(page, '#grip', 'Enter', 'Escape')
    await page.drag('#grip', AWAY)
    const { x, y } = await page.box('#column')
    await page.drag({ x: x + 5, y: y + 5 }, AWAY)
    await assertHeard(page, 'click card', 'drag card', 'drag card', 'drag column')
  })
}
