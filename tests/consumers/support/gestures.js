import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { poll } from '../../support/poll.js'

/** The selector of an item, or of a part of it. */
export const row = (id, part = '', list = '#tasks') => `${list} > [data-id=${id}] ${part}`.trim()

/** Waits until `read` gives `expected`, and otherwise fails with what it gave last. */
export async function eventually(read, expected) {
  let actual
  const check = async () => {
    actual = await read()
    return isDeepStrictEqual(actual, expected)
  }
  await poll(check, { what: read, timeout: 5000 }).catch((error) => {
    assert.deepEqual(actual, expected)
    throw error
  })
}

/** Waits until nothing slides. An exit that takes a minute, which a page uses to make a card linger, is let be. */
export const waitForRest = (page) =>
  page.waitFor(() =>
    document
      .getAnimations()
      .every(
        ({ playState, effect }) => playState !== 'running' || effect.getComputedTiming().endTime > 10_000,
      ),
  )

export async function waitForOrder(page, expected, list = '#tasks') {
  const ids = (list) => [...document.querySelectorAll(`${list} > [data-kind]`)].map((item) => item.dataset.id)
  await eventually(() => page.evaluate(ids, list), expected.split(' '))
  await waitForRest(page)
}

export const waitForElement = (page, selector) => page.waitFor((selector) => probe.find(selector), selector)

export const waitForNone = (page, selector) => eventually(() => page.all(selector), [])

export const waitForProperty = (page, selector, name, expected) =>
  eventually(() => page.evaluate((selector, name) => probe.find(selector)[name], selector, name), expected)

/** Waits until the page has recorded exactly these values under `name`. */
export const waitForRecords = (page, name, expected) =>
  eventually(async () => (await page.calls(name)).map(([, value]) => value), expected)

/** Waits until the focus is in the item described, such as `done Plan`. */
export const waitForFocus = (page, expected) =>
  eventually(
    () =>
      page.evaluate(() => {
        const item = document.activeElement.closest('[data-kind]')
        return item ? `${item.parentElement.id} ${item.dataset.id}` : document.activeElement.localName
      }),
    expected,
  )

export const focus = (page, selector) => page.evaluate((selector) => probe.find(selector).focus(), selector)

export async function pressKeys(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key)
    await page.frames()
  }
}

/** The point at fractions of an element's width and height. */
export async function pointIn(page, selector, across, down = 0.5) {
  const { x, y, width, height } = await page.box(selector)
  return { x: Math.round(x + width * across), y: Math.round(y + height * down) }
}

/** Carries `from` to the far corner of `target`, and holds it there with one preview showing and the gap open. */
export async function carryPast(page, from, target) {
  await page.drag(from, await pointIn(page, target, 0.8, 0.8), { steps: 4, release: false })
  await waitForRest(page)
  assert.equal((await page.all('[data-drag-preview]')).length, 1)
}

export async function assertNoDrag(page) {
  await page.frames()
  assert.deepEqual(await page.all('[data-dragging], [data-drag-preview]'), [])
  assert.deepEqual(await page.calls('move'), [])
}

/** Waits until a live region that the accessibility tree exposes holds text that matches `pattern`. */
export async function waitToHear(page, pattern) {
  const session = await page.cdp()
  async function audibleText() {
    const { nodes } = await session.send('Accessibility.getFullAXTree')
    const byId = new Map(nodes.map((node) => [node.nodeId, node]))
    const textOf = (node) =>
      node?.role?.value === 'StaticText' && !node.ignored
        ? node.name.value
        : (node?.childIds ?? []).map((id) => textOf(byId.get(id))).join('')
    const isLive = ({ ignored, properties = [] }) =>
      !ignored && properties.some(({ name, value }) => name === 'live' && value.value !== 'off')
    return nodes.filter(isLive).map(textOf).join('\n')
  }
  await eventually(async () => {
    const text = await audibleText()
    return pattern.test(text) ? pattern : text
  }, pattern)
}

/**
 * Notes where the elements are seen, just before each paint. The function that it resolves with gives how far each has
 * been seen from where it now is, leaving out those that kept still.
 */
export async function watchStillness(page, selectors) {
  await page.evaluate((selectors) => {
    window.sightings = []
    function look(_, observer) {
      observer.disconnect()
      for (const selector of selectors) {
        const isSeen = document.querySelector(selector)?.checkVisibility({ opacityProperty: true })
        if (isSeen) sightings.push([selector, probe.box(selector)])
      }
    }
    // A new observer reports after every frame callback, the engine's included.
    requestAnimationFrame(function everyFrame() {
      new ResizeObserver(look).observe(document.body)
      requestAnimationFrame(everyFrame)
    })
  }, selectors)
  await page.frames()

  return async () => {
    await page.frames()
    const sightings = await page.evaluate(() => window.sightings)
    const strayed = {}
    for (const selector of selectors) {
      const now = await page.box(selector)
      const boxes = sightings.filter(([seen]) => seen === selector).map(([, box]) => box)
      assert.notDeepEqual(boxes, [], `${selector} was never seen`)
      const distance = Math.max(...boxes.map(({ x, y }) => Math.hypot(x - now.x, y - now.y)))
      if (distance > 1) strayed[selector] = Math.round(distance)
    }
    return strayed
  }
}
