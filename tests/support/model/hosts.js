// Each host mounts one manager's lists in `slot`, and returns `{ get, set, manager, unmount }` for their data.

import { applyMove, SortableManager } from 'dragline'
import { useSortableItems } from 'dragline/react'
import { useSortable as solidSortable } from 'dragline/solid'
import { useSortable as svelteSortable } from 'dragline/svelte'
import { useSortable as vueSortable } from 'dragline/vue'
import { createElement, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as solid from 'solid-js'
import { fromStore, toStore, writable } from 'svelte/store'
import * as vue from 'vue'
import { containerAttributes, readRows, writeData } from './app.js'
import { render, setAttributes } from './render.js'
import { nest } from './tree.js'

function addContainer({ slot, lists }) {
  const container = slot.appendChild(document.createElement('div'))
  setAttributes(container, containerAttributes(lists))
  return container
}

const boundConfig = ({ config, options: { key, children } }) => ({ ...config, key, tree: { children } })

const elementsOf = (create, markup) =>
  typeof markup === 'string'
    ? markup
    : markup.map(({ key, attributes, children }) =>
        create('div', { key, ...attributes }, elementsOf(create, children)),
      )

const listsOnPage = () => document.querySelectorAll('[data-kind=list]')

function number(list) {
  for (const [index, row] of [...list.children].entries()) setAttributes(row, { 'data-id': index })
}

/** The page is its data. */
function uncontrolled(part) {
  const { world, lists, markup } = part
  const container = addContainer(part)
  const claims = {
    entry: ({ attributes }) =>
      attributes['data-kind'] === 'item' ? part.rowsBeforeEdit().get(attributes['data-name']) : undefined,
    index: (_, atIndex) => atIndex ?? document.createElement('div'),
  }
  const set = (data) => render(container, markup(data), claims[world.keys])
  function get() {
    const elements = lists.length > 1 ? [...container.children] : [container]
    return writeData(
      world,
      elements.map((list) => ({ name: list.dataset.name, children: nest(readRows(list)) })),
    )
  }
  set(part.data)
  const manager = new SortableManager(container, part.config, {
    onReorder(move) {
      if (move.copy && container.contains(move.to.list)) part.nameCopy(move)
      if (world.ids === 'counts') for (const list of listsOnPage()) number(list)
      return part.callbacks.onReorder(move)
    },
  })
  return { get, set, manager: () => manager, unmount: () => manager.destroy() }
}

/** It shows a move either before it is saved, and never takes it back, or only once it is saved. */
function controlled(part) {
  const { world, markup, callbacks } = part
  const container = addContainer(part)
  let data
  function set(next) {
    data = next
    if (world.renders === 'in a microtask') queueMicrotask(() => render(container, markup(data)))
    else render(container, markup(data))
  }
  const list = world.spread === 'group' ? container : undefined
  const apply = (move) => set(applyMove(data, move, { ...part.options, list }))
  const entryNamed = (name, array = data) =>
    array.reduce(
      (found, entry) => found ?? (entry.name === name ? entry : entryNamed(name, entry.children ?? [])),
      null,
    )
  set(part.data)
  const manager = new SortableManager(
    container,
    { ...part.config, controlled: true },
    {
      getItemData: callbacks.getItemData ?? (list && ((row) => entryNamed(row.dataset.name))),
      onReorder(move) {
        const saving = callbacks.onReorder(move)
        if (saving && world.renders === 'once saved') return saving.then(() => apply(move))
        apply(move)
        return saving
      },
    },
  )
  return { get: () => data, set, manager: () => manager, unmount: () => manager.destroy() }
}

/** The data is wrapped, so that setting the same data renders again. */
function Lists({ part, latest }) {
  const [[data], setState] = useState([part.data])
  const set = (next) => setState([next])
  const ref = useRef(null)
  const manager = useSortableItems(ref, data, set, boundConfig(part), part.callbacks)
  Object.assign(latest, { data, set, manager })
  const rows = elementsOf(createElement, part.markup(data))
  return createElement('div', { ref, ...containerAttributes(part.lists) }, rows)
}

function react(part) {
  const latest = {}
  const root = createRoot(part.slot)
  flushSync(() => root.render(createElement(Lists, { part, latest })))
  return {
    get: () => latest.data,
    set: (data) => latest.set(data),
    manager: () => latest.manager,
    unmount: () => root.unmount(),
  }
}

function vueHost(part) {
  const data = vue.ref(part.data)
  let manager
  function setup() {
    const ref = vue.ref(null)
    manager = vueSortable(ref, data, boundConfig(part), part.callbacks)
    return () =>
      vue.h('div', { ref, ...containerAttributes(part.lists) }, elementsOf(vue.h, part.markup(data.value)))
  }
  const app = vue.createApp({ setup })
  app.config.errorHandler = (error) => reportError(error)
  app.mount(part.slot)
  return {
    get: () => data.value,
    set: (next) => Object.assign(data, { value: next }),
    manager: () => manager.value,
    unmount: () => app.unmount(),
  }
}

/** Svelte's and Solid's templates need a compiler, so `render` stands in for them, run by the framework's own effects. */
function svelte(part) {
  const container = addContainer(part)
  const state = fromStore(writable(part.data))
  const [get, set] = [() => state.current, (current) => Object.assign(state, { current })]
  const stop = toStore(get).subscribe((data) => render(container, part.markup(data)))
  const attachment = svelteSortable(get, set, boundConfig(part), part.callbacks)
  const detach = attachment(container)
  return { get, set, manager: () => attachment.manager, unmount: () => [detach(), stop()] }
}

function solidHost(part) {
  const container = addContainer(part)
  return solid.createRoot((unmount) => {
    const [get, set] = solid.createSignal(part.data)
    solid.createRenderEffect(() => render(container, part.markup(get())))
    const manager = solidSortable(() => container, get, set, boundConfig(part), part.callbacks)
    return { get, set, manager, unmount }
  })
}

export const MOUNT = { uncontrolled, controlled, react, vue: vueHost, svelte, solid: solidHost }
