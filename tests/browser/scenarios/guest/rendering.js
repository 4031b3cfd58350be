import assert from 'node:assert/strict'
import { keysOn, waitForFocus } from '../../../support/fixtures/inputs.js'
import {
  assertClean,
  assertOrder,
  dragOver,
  drawnAt,
  lastMove,
  openSortable,
  renderFromData,
  slidesEnded,
  TWO_LISTS,
} from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

async function openControlled(page, options) {
  await openSortable(page, TWO_LISTS, { config: { controlled: true }, ...options })
  await renderFromData(page)
}

const tops = async (page, ids) => {
  const drawn = await drawnAt(page, '[data-kind=item]')
  return [...ids].map((id) => Math.round(drawn[id].y))
}

/** Each runs in the page, once the move has been reported and before it is rendered. */
const WHILE_SAVING = {
  'every row says "saving…"': () => {
    for (const row of allItems()) row.append(' saving…')
  },
  'rows with no id say "saving…"': () => {
    for (const row of allItems()) row.innerHTML += '<i>saving…</i>'
  },
  'the rows are made anew in the old order': () => {
    one.replaceChildren(...[...one.children].map((row) => row.cloneNode(true)))
  },
  'the lists are made anew in the old order': () => {
    root.replaceChildren(...[...root.children].map((list) => list.cloneNode(true)))
  },
  'another row arrives': () => {
    one.insertAdjacentHTML('beforeend', '<div id="f" data-id="f" data-kind="item">f</div>')
  },
}

for (const [name, change] of Object.entries(WHILE_SAVING)) {
  scenario(`the dropped order holds while ${name}`, async (page) => {
    await openControlled(page)
    await page.evaluate((hasNoIds) => {
      if (hasNoIds) for (const row of allItems()) delete row.dataset.id
      callbacks.onReorder = () => new Promise((resolve) => (window.accept = resolve))
    }, name.includes('no id'))
    await page.drag('#a', '#c', { steps: 3 })
    await page.evaluate(change)
    await slidesEnded(page)
    assert.deepEqual(await tops(page, 'bcad'), [110, 150, 190, 230])
    await page.evaluate(() => accept(c.after(a)))
    await assertClean(page)
    assert.deepEqual(await tops(page, 'bcad'), [110, 150, 190, 230])
  })
}

scenario(
  'rows with no id that are keyed by index are seen to render, though they say "saving…"',
  async (page) => {
    await openControlled(page)
    await page.evaluate(() => {
      for (const row of allItems()) delete row.dataset.id
      callbacks.onReorder = () => {
        for (const [nth, text] of [...'bcade'].entries()) one.children[nth].textContent = `${text} saving…`
        return new Promise(() => {})
      }
    })
    await page.drag('#a', '#c', { steps: 3 })
    await assertClean(page)
  },
)

scenario('a host that slides its rows into place does not play the drop again', async (page) => {
  await openControlled(page, { css: '.moving { transition: transform 5s }' })
  await page.evaluate(() => {
    const topOf = (row) => row.getBoundingClientRect().y
    one.addEventListener('transitionend', ({ target }) => target.classList.remove('moving'))
    window.defer = (render) =>
      queueMicrotask(() => {
        const before = new Map(allItems().map((row) => [row, topOf(row)]))
        render()
        const moved = allItems().filter((row) => before.get(row) !== topOf(row))
        for (const row of moved) row.style.transform = `translateY(${before.get(row) - topOf(row)}px)`
        document.body.offsetHeight
        for (const row of moved) {
          row.classList.add('moving')
          row.removeAttribute('style')
        }
        probe.record('slid', moved.length)
      })
  })
  await dragOver(page, '#a', '#c')
  await slidesEnded(page)
  await page.mouse.up()
  assert.deepEqual(await page.waitForCall('slid'), ['slid', 3])
  await page.frames()
  assert.deepEqual(await tops(page, 'bca'), [110, 150, 190])
  await page.waitFor(() => !document.querySelector('.moving'))
})

/** Runs in the page. A card that changes list gets a new element, and its old one fades until `leave()`. */
function renderWithExits() {
  callbacks.onReorder = probe.spy('onReorder', ({ element, from, to }) => {
    if (from.list === to.list) return
    to.list.insertBefore(element.cloneNode(true), to.list.children[to.index] ?? null)
    element.id = 'old'
    element.animate({ opacity: [1, 0] }, 60_000)
    window.leave = () => element.remove()
  })
}

scenario('a card that lingers for its exit is not seen, counted or focused', async (page) => {
  await openControlled(page)
  await page.evaluate(renderWithExits)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await waitForFocus(page, '#two > #a')
  await page.waitFor(() => !document.querySelector('[data-drag-preview]'))
  assert.deepEqual(await tops(page, 'bcd'), [110, 150, 190])
  assert.equal(await page.evaluate(() => getComputedStyle(old).visibility), 'hidden')
  await page.takeCalls()
  await page.drag('#c', '#d', { steps: 3 })
  const { from, to } = await lastMove(page)
  assert.deepEqual(
    [from, to],
    [
      ['#one', 1],
      ['#one', 2],
    ],
  )
  await page.evaluate(() => leave())
  await assertClean(page)
})

scenario('a card that the host keeps in both lists stays in sight, and comes to be counted', async (page) => {
  await openControlled(page)
  await page.evaluate(() => {
    callbacks.onReorder = probe.spy('onReorder', ({ element, from, to }) => {
      if (from.list !== to.list) to.list.append(Object.assign(element.cloneNode(true), { id: 'copy' }))
    })
    callbacks.onDragStart = probe.spy('onDragStart')
  })
  await page.drag('#a', { x: 380, y: 188 }, { steps: 3 })
  await assertClean(page)
  assert.equal(await page.evaluate(() => getComputedStyle(a).visibility), 'visible')
  await page.waitFor(() => manager.pickUp(a))
  assert.deepEqual((await page.calls('onDragStart')).at(-1)[2], { list: '#one', index: 0 })
})

/** Runs in the page. The move is rendered at once with new elements, and `rollBack()` renders the old order. */
function renderOptimistically(returnsPromise) {
  const before = root.innerHTML
  window.defer = (render) => {
    render()
    root.innerHTML = `${root.innerHTML}`
    const saving = new Promise((_, reject) => {
      window.rollBack = () => {
        root.innerHTML = before
        if (returnsPromise) reject(new Error('offline'))
      }
    })
    return returnsPromise ? saving : undefined
  }
}

for (const returnsPromise of [true, false]) {
  scenario(`the focus follows a rollback, ${returnsPromise ? 'with' : 'without'} a promise`, async (page) => {
    await openControlled(page)
    await page.evaluate(renderOptimistically, returnsPromise)
    await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
    await waitForFocus(page, '#two > #a')
    await page.frames(10)
    await page.evaluate(() => rollBack())
    await waitForFocus(page, '#one > #a')
    await assertOrder(page, { one: 'a b c d e', two: 'x y' })
  })
}

scenario('a rollback leaves the focus alone once the user has clicked elsewhere', async (page) => {
  await openControlled(page)
  await page.evaluate(renderOptimistically, true)
  await keysOn(page, '#a', 'Space', 'ArrowRight', 'Space')
  await page.frames(10)
  await page.mouse.click({ x: 700, y: 50 })
  await page.evaluate(() => rollBack())
  await page.frames(5)
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'body')
})
