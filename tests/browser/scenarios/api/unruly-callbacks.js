import assert from 'node:assert/strict'
import { assertAtRest, assertNextDragWorks, assertOutcomes } from '../../../support/fixtures/assertions.js'
import { A, B, BOARD, C, dropCalls, openBoard } from '../../../support/fixtures/board.js'
import { scenario } from '../../../support/scenario.js'

const [START, DROP, END] = dropCalls('a', 'c')
const CLICK = ['onClick', '#a', 'a']
const NO_DROP = ['onDragEnd', null]

/** Every point at which host code runs, and what the host has heard in the end if it misbehaves there. */
const MOMENTS = [
  { name: 'getItemPosition', ifThrown: [], ifDestroyed: [] },
  { name: 'canDrag', ifThrown: [], ifDestroyed: [] },
  { name: 'getItemData', ifThrown: [], ifDestroyed: [] },
  { name: 'onDragStart', ifThrown: [START, DROP, END], ifDestroyed: [START, NO_DROP] },
  { name: 'onDragMove', ifThrown: [START, DROP, END], ifDestroyed: [START, NO_DROP] },
  { name: 'getItemPosition', only: 'c', ifThrown: [START, NO_DROP], ifDestroyed: [START, NO_DROP] },
  // The host has been given the drop by then, so the end still carries it.
  { name: 'onDrop', ifThrown: [START, DROP, END], ifDestroyed: [START, DROP, END] },
  { name: 'onDragEnd', ifThrown: [START, DROP, END], ifDestroyed: [START, DROP, END] },
  { name: 'onClick', ifThrown: [CLICK], ifDestroyed: [CLICK] },
]

// Served as the page's own script: browsers hide the details of errors thrown by injected code.
const MISCHIEF = `<script>
  const mischief = {
    throw() { throw new Error('host failure') },
    destroy: () => manager.destroy(),
    inspect: () => probe.record('inspected', manager.isDragging(), manager.getState().isDragging),
  }
</script>`

async function misbehave(page, { name, only }, how) {
  await openBoard(page, { html: BOARD + MISCHIEF })
  await page.evaluate(
    (name, only, how) => {
      const behave = callbacks[name]
      callbacks[name] = (...args) => {
        const answer = behave(...args)
        if (!only || args[0].id === only) mischief[how]()
        return answer
      }
    },
    name,
    only,
    how,
  )
  await (name === 'onClick' ? page.mouse.click(A) : page.drag(A, C))
}

for (const moment of MOMENTS) {
  const where = moment.only ? `${moment.name} for the target` : moment.name

  scenario(`a throw in ${where} is reported, and the next drag works`, async (page) => {
    await misbehave(page, moment, 'throw')
    await page.waitFor(() => probe.errors.length > 0)
    assert.deepEqual(await page.takeErrors(), ['host failure'])
    await assertOutcomes(page, moment.ifThrown)
    await assertAtRest(page)
    await assertNextDragWorks(page)
  })

  scenario(`destroy() in ${where} ends everything cleanly`, async (page) => {
    await misbehave(page, moment, 'destroy')
    await page.mouse.click(B)
    await assertOutcomes(page, moment.ifDestroyed)
    await assertAtRest(page)
    await page.evaluate(() => {
      window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    })
    await assertNextDragWorks(page)
  })

  scenario(`getState() in ${where} answers and disturbs nothing`, async (page) => {
    await misbehave(page, moment, 'inspect')
    const [, fromMethod, fromState] = await page.waitForCall('inspected')
    assert.equal(fromState, fromMethod)
    await assertOutcomes(page, moment.name === 'onClick' ? [CLICK] : [START, DROP, END])
    await assertAtRest(page)
  })
}

scenario('a host may replace its manager from inside onDrop', async (page) => {
  await openBoard(page)
  await page.evaluate(() => {
    callbacks.onDrop = probe.spy('onDrop', () => {
      manager.destroy()
      window.manager = new Dragline.DragDropManager('#board', config, callbacks)
    })
  })
  await page.drag(A, C)
  await assertOutcomes(page, [START, DROP, END])
  await assertNextDragWorks(page)
})
