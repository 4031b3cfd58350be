import assert from 'node:assert/strict'

/** Waits until the items in `list` read `expected` and nothing is sliding. */
export function waitForItems(page, list, expected) {
  return page.waitFor(
    (list, expected) => {
      const texts = [...probe.find(list).children].map((item) => item.textContent.split(' ')[0])
      return texts.join(' ') === expected && document.getAnimations().length === 0
    },
    list,
    expected,
  )
}

/** Drags `item` to the lower part of `target`, which puts it after an item or into a list. */
export async function dragAfter(page, item, target) {
  const { x, y, width, height } = await page.box(target)
  await page.drag(item, { x: Math.round(x + width / 2), y: Math.round(y + height - 2) }, { steps: 4 })
}

/** Sorts the README's list by mouse, then by keyboard. */
export async function assertTasksSort(page) {
  await waitForItems(page, 'ul', 'Plan Build Ship')
  await page.frames()
  await dragAfter(page, 'li:first-child', 'li:last-child')
  await waitForItems(page, 'ul', 'Build Ship Plan')

  await page.evaluate(() => probe.find('li[tabindex]').focus())
  for (const key of ['Home', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  await waitForItems(page, 'ul', 'Ship Build Plan')
  assert.deepEqual(await page.takeErrors(), [])
}

/** The one scenario that the boards of every framework play. Each step depends on the state left by the last. */
export async function assertBoardSorts(page) {
  const [todo, done] = ['[data-id=todo]', '[data-id=done]']
  const waitForBoard = async (...expected) => {
    await waitForItems(page, todo, expected[0])
    await waitForItems(page, done, expected[1])
  }
  await waitForBoard('Plan Build Ship', '')
  await page.frames()

  await dragAfter(page, `${todo} li:first-child`, `${todo} li:last-child`)
  await waitForBoard('Build Ship Plan', '')

  await dragAfter(page, `${todo} li:nth-child(2)`, done)
  await waitForBoard('Build Plan', 'Ship')

  await page.drag(`${todo} li`, done, { steps: 4, release: false })
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await waitForBoard('Build Plan', 'Ship')

  await page.evaluate((todo) => probe.find(`${todo} li`).focus(), todo)
  for (const key of ['Space', 'ArrowRight', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  await waitForBoard('Plan', 'Ship Build')
  await page.waitFor(() => document.activeElement.textContent === 'Build')

  assert.deepEqual(await page.all('[data-dragging], [data-hovered], [data-drag-preview], li[style]'), [])
  assert.deepEqual(await page.takeErrors(), [])
}
