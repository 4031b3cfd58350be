import { el } from './dom.js'
import { highlight } from './highlight.js'

/** Shows the page's own files, fetched as they are served, with a button for each. */
export function sourceViewer(files) {
  const code = el('code')
  const buttons = files.map((file) => el('button', { onclick: () => show(file) }, file.split('/').at(-1)))
  let chosen

  async function show(file) {
    chosen = file
    for (const [index, button] of buttons.entries())
      button.setAttribute('aria-pressed', files[index] === file)
    const response = await fetch(file).catch(() => null)
    const nodes = response?.ok ? highlight(await response.text(), file) : [`Could not load ${file}.`]
    if (chosen === file) code.replaceChildren(...nodes)
  }

  show(files[0])
  return el(
    'section',
    { class: 'source', 'aria-labelledby': 'source-title' },
    el('header', {}, el('h2', { id: 'source-title' }, 'Source'), ...buttons),
    el('pre', { tabindex: 0 }, code),
  )
}
