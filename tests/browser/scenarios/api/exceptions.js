import assert from 'node:assert/strict'
import { assertOrder, openSortable, TWO_LISTS } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

/** Each runs in the page, and makes an exception meet the engine by another way. */
const THROWERS = {
  'the getter of an option': () =>
    manager.update({
      get animation() {
        throw new Error('thrown')
      },
    }),
  'the getter of an entry in an option': () => {
    const itemKind = Object.defineProperty([], 0, {
      get() {
        throw new Error('thrown')
      },
    })
    return new Dragline.SortableManager(root, { itemKind })
  },
  'a method of the DOM': () => {
    const broken = Object.assign(document.createElement('div'), {
      getBoundingClientRect() {
        throw new Error('thrown')
      },
    })
    return new Dragline.SortableManager(root, { itemKind: 'item', bounds: broken })
  },
}

for (const [name, thrower] of Object.entries(THROWERS)) {
  scenario(
    `managers still work after ${name} has thrown 10,000 times`,
    { everywhere: true },
    async (page) => {
      await openSortable(page, TWO_LISTS)
      const messages = await page.evaluate(`() => {
      const messages = new Set()
      for (let round = 0; round < 10_000; round++) {
        try {
          (${thrower})()
        } catch (error) {
          messages.add(error.message)
        }
      }
      return [...messages]
    }`)
      assert.deepEqual(messages, ['thrown'])
      await page.drag('#a', '#x')
      await assertOrder(page, { one: 'b c d e', two: 'a x y' })
      // Freeing would fail if an exception had left the manager borrowed.
      await page.evaluate(() => manager.destroy())
      await page.frames()
    },
  )
}

scenario('a label that cannot be made into text does not interrupt a drag', async (page) => {
  await openSortable(page, TWO_LISTS)
  await page.evaluate(() => {
    callbacks.getLabel = () => Object.create(null)
    manager.pickUp(a)
    manager.dropOn(x)
  })
  await assertOrder(page, { one: 'b c d e', two: 'a x y' })
})
