import assert from 'node:assert/strict'
import { focus } from '../../../support/fixtures/inputs.js'
import { PREVIEW, PREVIEWERS } from '../../../support/fixtures/previews.js'
import { scenario } from '../../../support/scenario.js'

const BY = { x: 40, y: 200 }
const item = (content) =>
  `<div id="item" data-kind="cell" style="width: 700px; height: 120px">${content}</div>`

/** `observe` gives the same answer in the page before, during and after each kind of preview. */
async function assertUndisturbed(page, observe, options) {
  const before = await page.evaluate(observe)
  for (const [name, previewer] of Object.entries(PREVIEWERS)) {
    await previewer.show(page, '#item', BY, options)
    assert.equal((await page.all(PREVIEW)).length, 1)
    assert.deepEqual(await page.evaluate(observe), before, `during the ${name} preview`)
    await previewer.hide(page)
    assert.deepEqual(await page.evaluate(observe), before, `after the ${name} preview`)
  }
  return before
}

const FIELDS = `<input type="radio" name="size" value="s"><input type="radio" name="size" value="m" checked>
  <input name="title" value="Report" form="form"><select name="tag"><option>a</select><textarea name="note">n</textarea>`
for (const appendTo of [undefined, '#form']) {
  scenario(`a form is the same with a preview in ${appendTo ?? 'the body'}`, async (page) => {
    await page.open(
      `<form id="form">${item(`${FIELDS}<button>Go</button><fieldset></fieldset><output></output>`)}</form>`,
    )
    const observe = () => ({
      data: [...new FormData(probe.find('#form'))].join(' '),
      count: probe.find('#form').length,
    })
    const { data } = await assertUndisturbed(page, observe, { appendTo })
    assert.equal(data, 'size,m title,Report tag,a note,n')
  })
}

scenario('a radio with no form stays checked, and an exclusive <details> stays open', async (page) => {
  await page.open(item(`${FIELDS}<details name="one" open></details>`))
  const observe = () => [probe.find('#item [value=m]').checked, probe.find('#item details').open]
  assert.deepEqual(await assertUndisturbed(page, observe), [true, true])
})

scenario('the preview repeats no id', async (page) => {
  await page.open(item('<label for="field">Name</label><input id="field">'))
  await assertUndisturbed(page, () => [
    document.querySelectorAll('[id]').length,
    probe.find('#field').labels.length,
  ])
})

scenario('the preview takes no focus: by autofocus, by Tab or from code', async (page) => {
  await page.open(`${item('<button id="first" autofocus>1</button>')}<input id="last"><p popover></p>`)
  await page.waitFor(() => document.activeElement.id === 'first')
  await focus(page, '#last')
  await assertUndisturbed(page, () => {
    document.querySelector('[data-drag-preview] button')?.focus()
    return document.activeElement
  })
  await PREVIEWERS.standalone.show(page, '#item', BY)
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('input'), { id: 'after' }))
  })
  await page.keyboard.press('Tab')
  assert.equal(await page.evaluate(() => document.activeElement), '#after')
})

scenario('embedded content does not load or play again', async (page) => {
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>'
  await page.open(
    item(`<iframe src="frame.html" width="40" height="40"></iframe><object data="object.svg"></object><embed src="embed.svg">
      <video src="film.webm" autoplay muted width="40"></video><audio src="sound.ogg" autoplay></audio>
      <img src="picture.svg" onload="probe.record('picture')"><script src="script.js"></script><link rel="stylesheet" href="sheet.css">`),
    {
      files: {
        'frame.html': '<script>probe.record("frame")</script>',
        'script.js': 'probe.record("script")',
        'sheet.css': '',
        ...Object.fromEntries(['object.svg', 'embed.svg', 'picture.svg'].map((name) => [name, picture])),
      },
    },
  )
  await page.waitFor(() => [...document.querySelectorAll('video, audio')].every((media) => media.error))
  const requests = page.requests()
  const { calls } = await assertUndisturbed(page, () => ({
    calls: probe.calls.flat().sort(),
    embedded: document.querySelectorAll('iframe, object, embed, video, audio, script, link').length,
  }))
  assert.deepEqual(calls, ['frame', 'picture', 'script'])
  assert.deepEqual(page.requests(), requests)
})

scenario('the code of a custom element does not run for the preview', async (page) => {
  await page.open(`<script>
    const recording = (Base) => class extends Base {
      constructor() { super(); probe.record('constructed') }
      connectedCallback() { probe.record('connected') }
    }
    customElements.define('x-chip', recording(HTMLElement))
    customElements.define('x-button', recording(HTMLButtonElement), { extends: 'button' })
  </script>${item('<x-chip>chip</x-chip><button is="x-button">button</button>')}`)
  assert.ok((await assertUndisturbed(page, () => probe.calls.length)) >= 2)
})

scenario('an entry animation does not play again', async (page) => {
  await page.open(
    `<style>@keyframes enter { from { opacity: 0 } } div, b { animation: enter 600s }</style>${item('<b>New</b>')}`,
  )
  assert.equal(await assertUndisturbed(page, () => document.getAnimations().length), 2)
})
