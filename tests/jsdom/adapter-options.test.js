// What each adapter tells its manager as the host's config and element change.

import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { setTimeout as nextTask } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { JSDOM } from 'jsdom'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Each defines `start(element, config)`, which returns the function that edits the config as that framework's users do. */
const HOSTS = {
  react: `
    import { createElement } from 'react'
    import { flushSync } from 'react-dom'
    import { createRoot } from 'react-dom/client'
    window.start = (current, config) => {
      const App = () => void useDragDrop({ current }, config, {})
      const root = createRoot(current)
      const render = () => flushSync(() => root.render(createElement(App)))
      render()
      return (edit) => render(edit(config))
    }`,
  vue: `
    import { createApp, h, reactive, ref } from 'vue'
    window.start = (element, config) => {
      useDragDrop(element, reactive(config), {})
      return (edit) => edit(reactive(config))
    }
    window.startOnComponent = (element) => {
      const [tag, child] = [ref('progress'), ref(null)]
      const Child = { render: () => tag.value && h(tag.value) }
      const setup = () => (useDragDrop(child, {}, {}), () => h(Child, { ref: child }))
      createApp({ setup }).mount(element)
      return tag
    }`,
  svelte: `
    import { proxy } from 'svelte/internal/client'
    window.start = (element, config) => {
      const state = proxy(config)
      useDragDrop(() => state, {})(element)
      return (edit) => edit(state)
    }`,
  solid: `
    import { createRoot } from 'solid-js'
    import { createMutable } from 'solid-js/store'
    window.start = (element, config) => {
      const state = createMutable(config)
      createRoot(() => useDragDrop(() => element, () => state, {}))
      return (edit) => edit(state)
    }`,
}

/** Runs the built adapter in a window of its own, over a manager that records what it is told. */
async function open(t, framework) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { useDragDrop } from '../../pkg/dist/${framework}.js'\n${HOSTS[framework]}`,
      resolveDir: pathOf('.'),
    },
    alias: { dragline: pathOf('support/recording-manager.js') },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    write: false,
  })
  const { window } = new JSDOM('<main></main>', { runScripts: 'outside-only' })
  t.after(() => window.close())
  window.eval(outputFiles[0].text)
  return window
}

for (const framework of Object.keys(HOSTS)) {
  test(`${framework}: a config is compared by value, to any depth, and its latest functions are called`, async (t) => {
    const window = await open(t, framework)
    // Svelte and Solid make reactive only the objects of their own window.
    const configFor = window.eval(`(answer) => ({
      draggableKind: ['card'],
      preview: { offset: { x: 1, y: 2 } },
      bounds: new DOMRect(0, 0, 9, 9),
      modify: () => answer,
      autoScroll: { canScroll: () => answer },
    })`)
    const edit = window.start(window.document.querySelector('main'), configFor('old'))
    await nextTask()
    const [{ config, updates }] = window.managers
    async function updatesAfter(change) {
      edit(change)
      await nextTask()
      return JSON.parse(JSON.stringify(updates.splice(0)))
    }

    assert.deepEqual(await updatesAfter((state) => Object.assign(state, configFor('new'))), [])
    assert.deepEqual([config.modify(), config.autoScroll.canScroll()], ['new', 'new'])
    assert.deepEqual(await updatesAfter((state) => state.preview.offset.x++), [
      { preview: { offset: { x: 2, y: 2 } } },
    ])
    assert.deepEqual(await updatesAfter((state) => state.draggableKind.push('note')), [
      { draggableKind: ['card', 'note'] },
    ])
    assert.deepEqual(await updatesAfter((state) => delete state.autoScroll.canScroll), [{ autoScroll: {} }])
    assert.equal(window.managers.length, 1)
  })
}

test('vue: the manager follows the root element of a component', async (t) => {
  const window = await open(t, 'vue')
  const tag = window.startOnComponent(window.document.querySelector('main'))
  for (const next of ['progress', 'ul', null, 'ol']) {
    tag.value = next
    await nextTask()
    const live = [...window.managers].filter(({ isDestroyed }) => !isDestroyed)
    assert.deepEqual(
      live.map(({ container }) => container.localName),
      next ? [next] : [],
    )
  }
})

test('no version of a framework keeps npm from installing the package', () => {
  const { peerDependencies } = JSON.parse(readFileSync(pathOf('../../pkg-template/package.json'), 'utf8'))
  assert.deepEqual(peerDependencies, { react: '*', 'solid-js': '*', svelte: '*', vue: '*' })
})
