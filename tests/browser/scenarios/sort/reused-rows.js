// Hosts that write other entries into the same rows and lists, or make them anew, during a drag or a save.

import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const RENDER = readFileSync(new URL('../../../support/model/render.js', import.meta.url), 'utf8')
const CSS = 'div[data-kind=item] { height: auto; min-height: 40px }'

/**
 * Opens a page whose rows are keyed by index. `show(rows)` renders them, each a name or `{ name, id, level, children }`.
 * With `mounted`, only the rows from its first index up to its second are on the page. Saves stay pending.
 */
async function openRows(page, rows, { config, hasLists = false, ...options } = {}) {
  await openSortable(page, `<div id="root" ${hasLists ? 'data-kind="list"' : ''}></div>`, {
    config: { animation: 0, controlled: true, ...config },
    css: CSS,
    files: { 'render.js': RENDER },
  })
  await page.evaluate(async (options) => {
    const { render } = await import(new URL('render.js', location.href))
    const markup = (rows, mounted) =>
      rows
        .map((row) => (row.name ? row : { name: row }))
        .map(({ name, id = options.hasIds ? name : undefined, level, children }, index) => ({
          attributes: {
            'data-kind': 'item',
            'data-name': name,
            'data-id': id,
            'aria-level': level,
            'data-index': mounted && index,
            'aria-setsize': mounted && rows.length,
            tabindex: 0,
          },
          children: [
            { attributes: {}, children: name },
            ...(children
              ? [{ attributes: { 'data-kind': 'list', 'data-id': id }, children: markup(children) }]
              : []),
          ],
        }))
        .slice(...(mounted ?? []))
    window.show = (rows, mounted = options.mounted) =>
      render(root, markup(rows, mounted), (_, atIndex) => atIndex ?? document.createElement('div'))
    window.row = (name) => probe.find(`[data-name="${name}"]`)
    window.saves = []
    callbacks.onReorder = () => new Promise((_, fail) => saves.push(fail))
  }, options)
  await show(page, rows)
}

const show = (page, ...args) => page.evaluate((...args) => show(...args), ...args)
const isDragging = (page) => page.evaluate(() => manager.isDragging())
const pickUp = async (page, name) => assert.ok(await page.evaluate((name) => manager.pickUp(row(name)), name))
const dropOn = async (page, name) => assert.ok(await page.evaluate((name) => manager.dropOn(row(name)), name))
const fail = (page, nth = 0) => page.evaluate((nth) => saves[nth](), nth)
const node = (name, ...children) => ({
  name,
  children: children.map((child) => (child.name ? child : node(child))),
})

/** The rows' names in document order, each with its `aria-level`. */
const order = (page) =>
  page.evaluate(() =>
    allItems()
      .map((each) => each.dataset.name + (each.ariaLevel ?? ''))
      .join(' '),
  )

for (const [what, before, after] of [
  ['is removed', ['a', 'b', 'c', 'd', 'e'], ['a', 'b', 'd', 'e']],
  ['is moved out of it', ['a', 'b', 'c', 'd', 'e'], ['a', 'b', 'd', 'c', 'e']],
  [
    'is numbered, and moved out of it',
    ['Row 1', 'Row 2', 'Row 3', 'Row 4'],
    ['Row 1', 'Row 2', 'Row 4', 'Row 3'],
  ],
]) {
  scenario(`no other row is taken for the last of a window when that ${what}`, async (page) => {
    await openRows(page, before, { mounted: [0, 3] })
    await pickUp(page, before[2])
    await show(page, after)
    assert.equal(await isDragging(page), false)
  })
}

scenario('a row at the end of a window may have a clock', async (page) => {
  await openRows(page, ['a:1', 'b:1', 'c:1', 'd:1'], { mounted: [0, 3] })
  await pickUp(page, 'c:1')
  await show(page, ['a:2', 'b:2', 'c:2', 'd:2'])
  assert.equal(await page.evaluate(() => manager.getDrag().element.dataset.name), 'c:2')
})

scenario('the last row of the data is not taken for unmounted when it is removed', async (page) => {
  await openRows(page, ['a', 'b', 'c'], { mounted: [0, 3] })
  await pickUp(page, 'c')
  await show(page, ['a', 'b'])
  assert.equal(await isDragging(page), false)
})

scenario('a window that renders the move of an unmounted row can be sorted during the save', async (page) => {
  await openRows(page, [...'abcdef'], { mounted: [0, 3] })
  await pickUp(page, 'a')
  await show(page, [...'abcdef'], [2, 5])
  await dropOn(page, 'c')
  await show(page, [...'bcadef'], [2, 5])
  await pickUp(page, 'd')
})

scenario("the only child of a row is not taken for that of the row's successor", async (page) => {
  await openRows(page, [node('p', 'a'), node('q', 'b')], { hasLists: true })
  await pickUp(page, 'a')
  await show(page, [node('q', 'b')])
  assert.equal(await isDragging(page), false)
})

scenario(
  'the place inside a row stays with that row when its element is given to the dragged one',
  async (page) => {
    await openRows(page, [node('p'), node('a')], { hasLists: true, hasIds: true })
    await page.evaluate(() => row('a').focus())
    await page.keyboard.press('Space')
    await page.keyboard.press('ArrowUp')
    const inside = () => page.evaluate(() => probe.find('[data-drop-edge=inside]').dataset.name)
    assert.equal(await inside(), 'p')
    await show(page, [node('a'), node('p')])
    await page.frames()
    assert.equal(await inside(), 'p')
  },
)

const counted = (...names) => names.map((name, id) => ({ name, id }))

scenario(
  'ids that count the rows are no identity after the engine has put them out of order',
  async (page) => {
    await openRows(page, counted('a', 'b', 'c', 'd'), { config: { controlled: false } })
    await pickUp(page, 'a')
    await dropOn(page, 'd')
    await pickUp(page, 'a')
    await show(page, counted('b', 'c', 'd', 'a'))
    assert.equal(await page.evaluate(() => manager.getDrag().element.dataset.name), 'a')
  },
)

scenario('a failed save does not go by ids that count the rows', async (page) => {
  await openRows(page, counted('a', 'b', 'c'), { config: { controlled: false } })
  await page.evaluate(() => {
    const { onReorder } = callbacks
    callbacks.onReorder = () => {
      for (const [index, each] of allItems().entries()) each.dataset.id = index
      return onReorder()
    }
  })
  await pickUp(page, 'a')
  await dropOn(page, 'c')
  await show(page, counted('new', 'b', 'c', 'a'))
  await fail(page)
  assert.equal(await order(page), 'a new b c')
})

scenario('a failed save finds the old parent in a flat tree whose rows have been reused', async (page) => {
  const rows = (...pairs) => pairs.map(([name, level]) => ({ name, level: Number(level) }))
  await openRows(page, rows('p1', 'a2', 'q1'), { config: { controlled: false, indent: 20 }, hasIds: true })
  await pickUp(page, 'a')
  assert.ok(await page.evaluate(() => manager.dropOn(row('p'))))
  assert.equal(await order(page), 'a1 p1 q1')
  await show(page, rows('a1', 'q1', 'p1'))
  await fail(page)
  assert.equal(await order(page), 'q1 p1 a2')
})

scenario('a failed save does not bring back a row whose tree has been made anew', async (page) => {
  await openRows(page, [node('p', 'b'), node('a')], { config: { controlled: false }, hasLists: true })
  await pickUp(page, 'a')
  await dropOn(page, 'b')
  await page.evaluate(() => root.replaceChildren(root.firstChild.cloneNode(true)))
  await fail(page)
  assert.equal(await order(page), 'p a b')
})

/** Adds a palette, and drags its item to just after the first row. */
async function dropCopy(page) {
  await page.evaluate(() => {
    root.insertAdjacentHTML('afterend', '<div id="palette" data-copy><p data-kind="item">New</p></div>')
    new Dragline.SortableManager('#palette', { itemKind: 'item', group: 'all', controlled: true })
  })
  await page.drag('#palette p', { x: 100, y: 145 })
  assert.equal(await page.evaluate(() => saves.length), 1)
}

for (const [shows, mounted] of [
  ['a page', undefined],
  ['a window', [0, 2]],
]) {
  scenario(
    `${shows} that renders a copy, and is no longer for it, can be sorted during the save`,
    async (page) => {
      await openRows(page, mounted ? [...'abc'] : [...'ab'], {
        config: { group: 'all' },
        mounted,
        hasIds: !mounted,
      })
      await dropCopy(page)
      await show(page, mounted ? [...'axbc'] : [...'ax'])
      await pickUp(page, 'a')
    },
  )
}

scenario('a row is not taken for edited when its entry has been swapped into another list', async (page) => {
  await openRows(page, [node('p', 'a'), node('q', 'b')], { hasLists: true })
  await pickUp(page, 'a')
  await show(page, [node('p', 'b'), node('q', 'a')])
  assert.equal(await isDragging(page), false)
})

scenario(
  'a row that has gone is not taken for edited when the ids that are left count the rows',
  async (page) => {
    const numbered = (...ids) => ids.map((id) => ({ name: `Task ${id}`, id }))
    await openRows(page, numbered(1, 2, 8))
    await pickUp(page, 'Task 8')
    await show(page, numbered(1, 2, 3))
    assert.equal(await isDragging(page), false)
  },
)

scenario('the mounted child of a dragged row does not make its own level available', async (page) => {
  const rows = [1, 2, 1, 1].map((level, nth) => ({ name: 'pabc'[nth], level }))
  await openRows(page, rows, { config: { indent: 20 }, hasIds: true, mounted: [0, 3] })
  await page.evaluate(() => row('p').focus())
  await page.keyboard.press('Space')
  await show(page, rows, [1, 4])
  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Space')
  assert.equal(await page.evaluate(() => saves.length), 0)
})

scenario('a copy that is rendered late, by index, lets the list be sorted during the save', async (page) => {
  await openRows(page, [...'abc'], { config: { group: 'all' }, hasIds: true })
  await dropCopy(page)
  await show(page, [...'axbc'])
  await pickUp(page, 'a')
})

scenario('a drop inside a row goes after a child that has arrived since it was aimed', async (page) => {
  await openRows(page, [node('p'), node('a')], {
    config: { controlled: false },
    hasLists: true,
    hasIds: true,
  })
  await page.evaluate(() => row('a').focus())
  await page.keyboard.press('Space')
  await page.keyboard.press('ArrowUp')
  await show(page, [node('p', 'new'), node('a')])
  await page.keyboard.press('Space')
  assert.equal(await order(page), 'p new a')
})

scenario('a row keeps its level when its window scrolls on to deeper rows', async (page) => {
  const rows = [1, 1, 2, 2].map((level, nth) => ({ name: 'apbc'[nth], level }))
  await openRows(page, rows, { config: { indent: 20 }, hasIds: true, mounted: [0, 2] })
  await page.evaluate(() => row('a').focus())
  await page.keyboard.press('Space')
  await show(page, rows, [2, 4])
  await page.keyboard.press('Space')
  assert.deepEqual(await page.evaluate(() => [manager.isDragging(), saves.length]), [false, 0])
})

scenario('a selected row goes along though its selected parent is locked', async (page) => {
  await openRows(page, [node('p', 'b'), node('a')], { hasLists: true, hasIds: true })
  await page.evaluate(() => {
    for (const each of allItems()) each.dataset.selected = ''
    row('p').dataset.locked = ''
  })
  await pickUp(page, 'a')
  assert.equal((await page.all('#root [data-dragging]')).length, 2)
})

scenario('a row is followed from its window into another list', async (page) => {
  await openRows(page, [...'abcd'], {
    config: { listKind: 'list' },
    hasLists: true,
    hasIds: true,
    mounted: [0, 3],
  })
  await pickUp(page, 'b')
  await page.evaluate(() => {
    show([...'acd'])
    root.insertAdjacentHTML('beforeend', '<div data-kind="list"><p data-kind="item" data-id="b">b</p></div>')
  })
  assert.equal(await page.evaluate(() => manager.getDrag().element.localName), 'p')
})
