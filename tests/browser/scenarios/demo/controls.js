import assert from 'node:assert/strict'
import { openDemo } from '../../../support/fixtures/demo.js'
import { scenario } from '../../../support/scenario.js'

for (const [path, button] of [
  ['/palette/', '[aria-label="Remove Name"]'],
  ['/todo/', '[aria-label^="Remove Book"]'],
  ['/page-builder/', 'iframe >>> [aria-label="Remove Hero"]'],
]) {
  scenario(
    `a double click on a remove button of ${path} removes one item`,
    { needs: ['cdp'] },
    async (page, t) => {
      const count = () =>
        page.evaluate(() => (frames[0] ?? window).document.querySelectorAll('[aria-label^="Remove "]').length)
      await openDemo(page, t, path)
      await page.mouse.move(button)
      const [before, point, session] = [await count(), await page.centre(button), await page.cdp()]
      for (const clickCount of [1, 2]) {
        for (const type of ['mousePressed', 'mouseReleased'])
          await session.send('Input.dispatchMouseEvent', { type, ...point, button: 'left', clickCount })
        await page.frames()
      }
      assert.equal(await count(), before - 1)
    },
  )
}

for (const path of ['/swap-grid/', '/swap-grid-react/']) {
  scenario(`after Back, the options that ${path} shows are in force`, { needs: ['cdp'] }, async (page, t) => {
    await openDemo(page, t, path)
    await page.mouse.click('[name="tapToMove"]')
    // A page with this listener is loaded afresh, and not kept whole in the back/forward cache.
    await page.evaluate(() => addEventListener('unload', () => {}))
    await page.openUrl(await page.evaluate(() => probe.find('.brand').href))
    const session = await page.cdp()
    const { entries, currentIndex } = await session.send('Page.getNavigationHistory')
    await session.send('Page.enable')
    const loaded = new Promise((resolve) => session.once('Page.loadEventFired', resolve))
    await session.send('Page.navigateToHistoryEntry', { entryId: entries[currentIndex - 1].id })
    await loaded
    await page.waitFor(() => document.querySelector('.source code span') && document.querySelector('.cell'))
    await page.frames()
    await page.mouse.click('.cell')
    await page.waitFor(() => probe.find('#log').children.length)
    const [isTicked, isHeld] = await page.evaluate(() => [
      probe.find('[name="tapToMove"]').checked,
      probe.find('.cell').hasAttribute('data-dragging'),
    ])
    assert.equal(isHeld, isTicked)
  })
}
