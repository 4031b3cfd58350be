import assert from 'node:assert/strict'
import { focus } from '../../support/fixtures/inputs.js'
import { assertClean, board, dropAsShown, list, openSortable } from '../../support/fixtures/sortable.js'
import { scenario } from '../../support/scenario.js'

/** A small seeded generator: `below(n)` is a whole number under `n`. */
function seeded(seed) {
  let state = seed * 7919
  return (limit) => {
    state = (state * 48271) % 2147483647
    return state % limit
  }
}

const STYLES = [
  '',
  'display: grid; gap: 6px',
  'padding: 8px',
  'display: flex; flex-direction: column; gap: 3px',
]

/** Three lists of any length, whose items hold lists of their own down to `depth`. */
function anyBoard(below, depth) {
  let count = 0
  const anyItem = (level) => {
    const id = `i${count++}`
    const inner = level < depth && below(2) ? anyList(`in-${id}`, level + 1) : ''
    const row = `<p id="${id}-row" style="margin: 0; height: ${16 + below(depth ? 4 : 30)}px">${id}</p>`
    return `<section id="${id}" data-id="${id}" data-kind="item" tabindex="0">${row}${inner}</section>`
  }
  const anyList = (id, level) => {
    const content = Array.from({ length: below(level ? 3 : 4) + Number(id === 'one') }, () =>
      anyItem(level),
    ).join('')
    return list(
      id,
      content,
      `style="${level ? 'width: auto; margin-left: 12px' : STYLES[below(STYLES.length)]}"`,
    )
  }
  return { html: board(...['one', 'two', 'three'].map((id) => anyList(id, 0))), count }
}

async function anyDrag(page, below, count) {
  const lead = `#i${below(count)}`
  const selected = Array.from({ length: count }, () => below(3) === 0)
  await page.evaluate(
    (selected) => selected.forEach((is, n) => void probe.find(`#i${n}`).toggleAttribute('data-selected', is)),
    selected,
  )
  await page.evaluate((lead) => probe.find(`${lead}-row`).scrollIntoView({ block: 'nearest' }), lead)
  if (below(3)) {
    await page.mouse.press(`${lead}-row`)
    await page.mouse.moveBy({ x: 12 })
    await page.mouse.move({ x: 60 + below(640), y: 105 + below(150) })
    return () => page.mouse.up()
  }
  await focus(page, lead)
  await page.keyboard.press('Space')
  for (let left = 1 + below(4); left > 0; left--)
    await page.keyboard.press(`Arrow${['Up', 'Down', 'Left', 'Right'][below(4)]}`)
  return () => page.keyboard.press('Space')
}

for (let seed = 1; seed <= Number(process.env.SORT_SEEDS ?? 8); seed++) {
  const depth = seed % 2 ? 0 : 2
  scenario(
    `any drop on ${depth ? 'trees' : 'lists'} keeps every item, and applyMove agrees (seed ${seed})`,
    async (page) => {
      const below = seeded(seed)
      const { html, count } = anyBoard(below, depth)
      await openSortable(page, html, { config: { animation: 0, autoScroll: false } })
      await page.evaluate(() => {
        const idsIn = (each) => [each.id, [...each.children].map(({ id }) => id)]
        window.readData = () => Object.fromEntries([...root.querySelectorAll('[data-kind=list]')].map(idsIn))
        window.data = readData()
        callbacks.onReorder = probe.spy('onReorder', (move) => {
          data = Dragline.applyMove(data, move)
        })
      })
      for (let round = 0; round < 10; round++) {
        const drop = await anyDrag(page, below, count)
        if (depth) await drop().then(() => assertClean(page))
        else await dropAsShown(page, drop)
        const [data, drawn] = await page.evaluate(() => [data, readData()])
        assert.deepEqual(data, drawn)
        // An item in a cycle could not be reached from the top.
        const reach = (id) => (data[id] ?? []).flatMap((each) => [each, ...reach(`in-${each}`)])
        const expected = Array.from({ length: count }, (_, n) => `i${n}`)
        assert.deepEqual(['one', 'two', 'three'].flatMap(reach).sort(), expected.sort())
      }
      assert.notDeepEqual(await page.calls('onReorder'), [])
    },
  )
}
