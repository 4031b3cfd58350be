import assert from 'node:assert/strict'
import { focus } from '../../../support/fixtures/inputs.js'
import { assertClean, board, dropAsShown, list, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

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
function anyBoard(below, depth, least = 1) {
  let count = 0
  const anyItem = (level) => {
    const id = `i${count++}`
    const inner = level < depth && below(2) ? anyList(`in-${id}`, level + 1) : ''
    const row = `<p id="${id}-row" style="margin: 0; height: ${16 + below(depth ? 4 : 30)}px">${id}</p>`
    return `<section id="${id}" data-id="${id}" data-kind="item" tabindex="0">${row}${inner}</section>`
  }
  const anyList = (id, level) => {
    const content = Array.from({ length: below(level ? 3 : 4) + (id === 'one' ? least : 0) }, () =>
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

const KINDS = {
  'lists with locks': { depth: 0 },
  'lists with locks that swap': { depth: 0, config: { swap: true } },
  'nested nodes with locks': { depth: 2 },
  'nested nodes that swap': { depth: 2, config: { swap: true } },
  'flat trees with locks': { depth: 0, config: { indent: 20 } },
}

for (const [nth, [kind, { depth, config }]] of Object.entries(KINDS).entries()) {
  for (let seed = 1; seed <= Number(process.env.SORT_SEEDS ?? 4) / 2; seed++) {
    scenario(`any drop on ${kind} keeps their rules, and applyMove agrees (seed ${seed})`, async (page) => {
      const below = seeded(seed * 10 + nth)
      const { html, count } = anyBoard(below, depth, 3)
      const dice = Array.from({ length: count }, () => below(60))
      await openSortable(page, html, { config: { animation: 0, autoScroll: false, ...config } })
      await page.evaluate(
        (dice, isFlat) => {
          for (const [n, item] of allItems().entries()) {
            item.toggleAttribute('data-locked', dice[n] < (isFlat ? 4 : 12))
            const above = Number(item.previousElementSibling?.getAttribute('aria-level') ?? 0)
            if (isFlat) item.setAttribute('aria-level', 1 + (dice[n] % (above + 1)))
          }
          const nodesOf = (list) =>
            [...(list?.children ?? [])].map((item) => ({
              id: item.id,
              level: Number(item.getAttribute('aria-level') ?? 1),
              isLocked: item.hasAttribute('data-locked'),
              children: nodesOf(item.querySelector('[data-kind=list]')),
            }))
          window.readData = () =>
            Object.fromEntries([...root.children].map((list) => [list.id, nodesOf(list)]))
          window.data = readData()
          callbacks.onReorder = probe.spy('onReorder', (move) => {
            data = Dragline.applyMove(data, move, { children: 'children' })
          })
        },
        dice,
        Boolean(config?.indent),
      )

      const listsIn = (data) =>
        new Map(
          Object.entries(data).flatMap(function inner([id, nodes]) {
            return [[id, nodes], ...nodes.flatMap((node) => inner([node.id, node.children]))]
          }),
        )
      let before = listsIn(await page.evaluate(() => data))
      // Most drops of a large selection find too few partners, or a lock.
      for (let round = 0; round < 10 || (round < 60 && (await page.calls('onReorder')).length < 2); round++) {
        const drop = await anyDrag(page, below, count)
        if (depth || config?.indent) await drop().then(() => assertClean(page))
        else await dropAsShown(page, drop)
        const [data, drawn] = await page.evaluate(() => [data, readData()])
        assert.deepEqual(data, drawn)
        const after = listsIn(data)
        assert.equal(new Set([...after.values()].flat().map(({ id }) => id)).size, count)
        for (const [id, nodes] of after) {
          assert.ok(nodes.every(({ level }, index) => level <= (nodes[index - 1]?.level ?? 0) + 1))
          for (const [index, lock] of before.get(id).entries()) {
            // A lock goes along with its parent in a flat tree, and moves up in a list that gets too short.
            const mustStay =
              lock.isLocked &&
              lock.level === 1 &&
              nodes.length > before.get(id).findLastIndex(({ isLocked }) => isLocked)
            if (mustStay) assert.equal(nodes[index].id, lock.id)
          }
        }
        before = after
      }
      assert.notDeepEqual(await page.calls('onReorder'), [])
    })
  }
}
