import { el } from '../common/dom.js'
import { icon } from '../common/icons.js'

function add(iconName, hue, name, detail) {
  const badge = el('span', { class: 'badge', style: `--hue: ${hue}` }, icon(iconName))
  const entry = el('li', { class: 'card' }, badge, el('b', {}, name), el('small', {}, detail))
  document.querySelector('#received').prepend(entry)
}

function formatSize(bytes) {
  if (bytes < 1e3) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

const counts = new Map()

/** The path tells apart the files of a dropped folder, and a number any that still have one name. */
export function addFile(file, path = file.name) {
  const count = counts.set(path, (counts.get(path) ?? 0) + 1).get(path)
  add('file', 282, count > 1 ? `${path} (${count})` : path, formatSize(file.size))
}

export const addLink = (url) => add('link', 200, url, 'Link')
export const addText = (text) => add('text', 60, text, 'Text')
