// Each host mounts one container in `slot`, for the entries of a `store` that outlives it. It returns `{ manager, unmount }`.

import * as dragline from 'dragline'
import * as react from 'dragline/react'
import * as solid from 'dragline/solid'
import * as svelte from 'dragline/svelte'
import * as vue from 'dragline/vue'
import { createElement, useRef, useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createRoot as createSolidRoot } from 'solid-js'
import { createApp, customRef, h, ref } from 'vue'
import { render, setAttributes } from '../render.js'

/** For each kind of container: its class, its hook, the callback of a drop, and an entry's style. */
export const KINDS = {
  list: { Manager: dragline.SortableManager, hook: 'useSortable', onDrop: 'onReorder', style: () => ({}) },
  grid: {
    Manager: dragline.GridManager,
    hook: 'useGrid',
    onDrop: 'onLayout',
    style: (entry) => ({ gridArea: dragline.gridArea(entry) }),
  },
  canvas: {
    Manager: dragline.CanvasManager,
    hook: 'useCanvas',
    onDrop: 'onPlace',
    style: ({ x, y, w, h }) => ({ left: `${x}px`, top: `${y}px`, width: `${w}px`, height: `${h}px` }),
  },
}

const HOOKS = { react, vue, svelte, solid }

const attributesOf = ({ name, kind, isPalette }) => ({
  id: name,
  'data-sort': kind,
  'data-copy': isPalette ? '' : undefined,
})
const rowOf = ({ id }) => ({ 'data-kind': 'item', 'data-id': id, tabIndex: 0 })

function draw(container, { kind, store }) {
  render(
    container,
    store.entries.map((entry) => ({ key: entry.id, attributes: rowOf(entry), children: entry.text })),
  )
  for (const [nth, entry] of store.entries.entries())
    Object.assign(container.children[nth].style, KINDS[kind].style(entry))
}

/** A container that is drawn by hand, now and, if it `follows` its store, at each change. */
function drawn(part, follows) {
  const container = part.slot.appendChild(document.createElement('div'))
  setAttributes(container, attributesOf(part))
  draw(container, part)
  if (follows) part.store.subscribe(() => queueMicrotask(() => draw(container, part)))
  return container
}

export const MOUNT = {
  uncontrolled(part) {
    const manager = new KINDS[part.kind].Manager(drawn(part), part.config, part.callbacks)
    return { manager: () => manager, unmount: () => manager.destroy() }
  },

  react(part) {
    const { kind, store, config, callbacks } = part
    const useBound = HOOKS.react[kind === 'list' ? 'useSortableItems' : KINDS[kind].hook]
    let manager
    function Part() {
      const [container, entries] = [useRef(null), useSyncExternalStore(store.subscribe, store.get)]
      manager = useBound(container, entries, store.set, config, callbacks)
      const rows = entries.map((entry) =>
        createElement('div', { key: entry.id, ...rowOf(entry), style: KINDS[kind].style(entry) }, entry.text),
      )
      return createElement('div', { ref: container, ...attributesOf(part) }, rows)
    }
    const root = createRoot(part.slot)
    flushSync(() => root.render(createElement(Part)))
    return { manager: () => manager, unmount: () => root.unmount() }
  },

  vue(part) {
    const { kind, store, config, callbacks } = part
    const entries = customRef((track, trigger) => {
      store.subscribe(trigger)
      return { get: () => [track(), store.get()][1], set: store.set }
    })
    let manager
    function setup() {
      const container = ref(null)
      manager = HOOKS.vue[KINDS[kind].hook](container, entries, config, callbacks)
      const row = (entry) =>
        h('div', { key: entry.id, ...rowOf(entry), style: KINDS[kind].style(entry) }, entry.text)
      return () => h('div', { ref: container, ...attributesOf(part) }, entries.value.map(row))
    }
    const app = createApp({ setup })
    app.mount(part.slot)
    return { manager: () => manager.value, unmount: () => app.unmount() }
  },

  svelte(part) {
    const attachment = HOOKS.svelte[KINDS[part.kind].hook](
      part.store.get,
      part.store.set,
      part.config,
      part.callbacks,
    )
    return { manager: () => attachment.manager, unmount: attachment(drawn(part, true)) }
  },

  solid(part) {
    const container = drawn(part, true)
    return createSolidRoot((unmount) => ({
      manager: HOOKS.solid[KINDS[part.kind].hook](
        () => container,
        part.store.get,
        part.store.set,
        part.config,
        part.callbacks,
      ),
      unmount,
    }))
  },
}
