import assert from 'node:assert/strict'
import { assertOutcomes } from '../../../support/fixtures/assertions.js'
import { dropCalls } from '../../../support/fixtures/board.js'
import { focus } from '../../../support/fixtures/inputs.js'
import { assertBoxMoved, openManaged, PREVIEW, PREVIEWERS } from '../../../support/fixtures/previews.js'
import { ON_FALLBACK } from '../../../support/paths.js'
import { scenario } from '../../../support/scenario.js'

const policy = (scripts) => ({
  'content-security-policy': `script-src ${scripts}; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'`,
})
const HTML = `<link rel="stylesheet" href="page.css"><p popover></p><div id="board">
  <div id="a" data-kind="cell" tabindex="0"><b>A</b><x-chip>chip</x-chip><svg width="9" height="9"><rect width="9" height="9"/></svg>
  <input size="1"><iframe width="9" height="9"></iframe></div><div id="b" data-kind="cell">B</div></div>`
const files = {
  'page.css': `#board { margin: 150px; width: 300px; height: 200px; overflow: auto; scroll-snap-type: y proximity }
    #board > * { height: 150px; background: #cde } #board b::before { content: "*" }`,
}

scenario(
  'nothing violates a policy with no inline script, no inline style and Trusted Types',
  async (page) => {
    await openManaged(page, HTML, {
      container: '#board',
      files,
      headers: policy(ON_FALLBACK ? "'self'" : "'self' 'wasm-unsafe-eval'"),
    })
    await page.evaluate(() => {
      // Styles set from script are allowed, and leave `style` attributes that a copy must not parse again.
      for (const element of document.querySelectorAll('#a, #a *')) element.style.setProperty('color', 'red')
      addEventListener('securitypolicyviolation', (event) =>
        probe.record('violation', event.effectiveDirective),
      )
    })

    const by = { x: 20, y: 30 }
    await PREVIEWERS.standalone.show(page, '#a', by)
    assertBoxMoved(await page.box(PREVIEW), await page.box('#a'), by, 'preview')
    await PREVIEWERS.standalone.hide(page)

    await page.drag('#a', { x: 300, y: 330 }, { release: false })
    await page.waitFor(() => probe.find('#board').scrollTop > 50)
    await page.mouse.up()
    await focus(page, '#a')
    for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
    await assertOutcomes(page, [...dropCalls('a', 'b'), ...dropCalls('a', 'b')])

    // Reports come in order, so this deliberate one proves that the policy binds and that none is still on its way.
    await page.evaluate(() => void document.head.appendChild(document.createElement('style')).append('a {}'))
    await page.waitForCall('violation')
    const directives = (await page.calls('violation')).map(([, directive]) => directive)
    assert.deepEqual(new Set(directives), new Set(['style-src-elem']))
  },
)

scenario(
  'where the policy forbids wasm, a manager and a preview name the cause and the cure',
  { needs: ['wasm'] },
  async (page) => {
    await page.open(HTML, { files, headers: policy("'self'") })
    assert.equal(await page.evaluate(() => Dragline.isSupported()), false)
    for (const use of [
      () => new Dragline.DragDropManager('#board', { draggableKind: 'cell' }, { getItemPosition: () => 1 }),
      () => new Dragline.DragPreviewController().startFromElement(probe.find('#a')),
    ]) {
      await assert.rejects(
        page.evaluate(use),
        /Content Security Policy.*Add 'wasm-unsafe-eval' to script-src/,
      )
    }
  },
)
