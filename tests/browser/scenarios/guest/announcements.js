import assert from 'node:assert/strict'
import { focus, keysOn } from '../../../support/fixtures/inputs.js'
import { items, openSortable } from '../../../support/fixtures/sortable.js'
import { scenario } from '../../../support/scenario.js'

const LIST = `<div id="root">${items('a b c')}</div>`
const PANEL = `<h2 id="first">Order</h2>${LIST}<button id="last">Done</button>`

/** Runs in the page: the region's words, unless the markup hides it from screen readers. */
function wordsByMarkup() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ])
  const all = within(document)
  const region = all.find((each) => each.matches('[aria-live]'))
  const front = all.findLast((each) => each.matches(':modal, :fullscreen'))
  const isInFront = !front || front.contains(region) || front.shadowRoot?.contains(region)
  return isInFront && region.checkVisibility() && !region.closest('[inert], [aria-hidden]')
    ? region.textContent
    : ''
}

async function wordsByTree(page) {
  const { nodes } = await (await page.cdp()).send('Accessibility.getFullAXTree')
  const region = nodes.find((node) => !node.ignored && node.role?.value === 'status')
  return nodes.find((node) => region && node.parentId === region.nodeId)?.name.value ?? ''
}

/** Each state is judged by its markup in every engine, and by the accessibility tree where that can be read. */
function heard(name, expected, act) {
  scenario(`by its markup, the region is heard ${name}`, async (page) => {
    await act(page)
    assert.match(await page.evaluate(wordsByMarkup), expected)
  })
  scenario(`the accessibility tree has the region ${name}`, { needs: ['cdp'] }, async (page) => {
    await act(page)
    await page.frames()
    assert.match(await wordsByTree(page), expected)
  })
}

heard('in a modal that makes all else inert, even what arrives later', /^Picked up a/, async (page) => {
  await openSortable(page, `<div id="panel" role="dialog">${PANEL}</div>`)
  await page.evaluate(() => {
    // As React Aria's ariaHideOutside does.
    new MutationObserver(() => {
      for (const each of document.body.children)
        each.inert = each !== panel && each.dataset.liveAnnouncer !== 'true'
    }).observe(document.body, { childList: true })
    manager.pickUp(a)
  })
})

for (const attribute of ['aria-hidden', 'inert']) {
  heard(`in a modal that set ${attribute} on the region as it opened`, /^Picked up a/, async (page) => {
    await openSortable(page, `<div id="panel">${PANEL}</div>`)
    await focus(page, '#a')
    await page.evaluate((attribute) => {
      for (const each of document.body.children) if (each !== panel) each.setAttribute(attribute, 'true')
    }, attribute)
    await page.keyboard.press('Space')
  })
}

heard('in a modal dialog inside the container', /^Picked up a/, async (page) => {
  await openSortable(
    page,
    `<div id="root"><dialog id="panel"><div data-kind="list">${items('a b')}</div></dialog></div>`,
  )
  await page.evaluate(() => panel.showModal())
  await keysOn(page, '#a', 'Space')
})

heard('in a dialog that the drop opens', /^Dropped a/, async (page) => {
  await openSortable(page, `${LIST}<dialog id="panel">Saved</dialog>`)
  await page.evaluate(() => {
    callbacks.onReorder = () => panel.showModal()
  })
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'Space')
})

for (const [name, markup] of Object.entries({
  dialog: `<dialog id="panel">${PANEL}</dialog>`,
  'aria-modal panel': `<div id="panel" role="dialog" aria-modal="true">${PANEL}</div>`,
})) {
  heard(`after the drop closes its ${name}`, /^Dropped a/, async (page) => {
    await openSortable(page, markup)
    await page.evaluate(() => {
      panel.showModal?.()
      callbacks.onReorder = () => (panel.close ? panel.close() : panel.setAttribute('hidden', ''))
    })
    await keysOn(page, '#a', 'Space', 'ArrowDown', 'Space')
  })
}

heard("in a component's dialog, around slotted items", /^Picked up a/, async (page) => {
  await openSortable(page, `<div id="panel">${PANEL}</div>`)
  await page.evaluate(() => {
    panel.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>'
    panel.shadowRoot.firstChild.showModal()
  })
  await keysOn(page, '#a', 'Space')
})

for (const [name, hasShadow] of [
  ['element', false],
  ['component', true],
]) {
  scenario(
    `the accessibility tree has the region in a fullscreen ${name}`,
    { needs: ['cdp'] },
    async (page) => {
      await openSortable(page, `<div id="panel">${PANEL.replace('id="root"', 'id="root" slot="list"')}</div>`)
      await page.evaluate((hasShadow) => {
        if (hasShadow) panel.attachShadow({ mode: 'open' }).innerHTML = '<slot name="list"></slot>'
        addEventListener('keydown', () => panel.requestFullscreen(), { once: true })
      }, hasShadow)
      await keysOn(page, '#a', 'f')
      await page.waitFor(() => document.fullscreenElement)
      await page.keyboard.press('Space')
      await page.frames()
      assert.match(await wordsByTree(page), /^Picked up a/)
      await page.evaluate(() => document.exitFullscreen())
    },
  )
}

scenario("the region leaves a dialog's first and last child, and its size, as they were", async (page) => {
  await openSortable(page, `<dialog id="panel">${PANEL}</dialog>`, {
    css: 'dialog { display: grid; gap: 10px } dialog > :not(:last-child) { margin-bottom: 20px }',
  })
  await page.evaluate(() => {
    manager.update({ announcements: false })
    panel.showModal()
    manager.update({ announcements: undefined })
  })
  const before = await page.box('#panel')
  await keysOn(page, '#a', 'Space')
  assert.equal((await page.all('#panel > [aria-live]')).length, 1)
  assert.deepEqual(await page.all('#panel > :first-child, #panel > :last-child'), ['#first', '#last'])
  assert.deepEqual(await page.box('#panel'), before)
})

heard('in a modal dialog that is itself the list', /^Dropped a, .*position 3 of 3/, async (page) => {
  await openSortable(page, `<dialog id="root">${items('a b c')}</dialog>`)
  await page.evaluate(() => root.showModal())
  await keysOn(page, '#a', 'Space', 'ArrowDown', 'ArrowDown', 'Space')
  assert.deepEqual(await page.evaluate(() => readOrder()), { root: 'b c a' })
})
