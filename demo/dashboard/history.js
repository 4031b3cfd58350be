// Undo, Reset and the reload. A state has the widgets of each section, the tasks, and layouts by number of columns.
// Each number of columns has layouts of its own, so a move on a phone leaves the wide ones alone.
import { restore, save } from '../common/storage.js'
import { FIRST_STATE } from './data.js'
import { readContent, showContent } from './view.js'

const phone = matchMedia('(max-width: 680px)')
const columns = () => (phone.matches ? 2 : 4)
const undoButton = document.querySelector('#undo')

/** Shows the saved state in the `grids`. Returns the function that notes a change. */
export function keepHistory(grids) {
  const past = []
  let state

  const read = () => ({
    ...readContent(),
    layouts: { ...state.layouts, [columns()]: grids.map((grid) => grid.getLayout()) },
  })

  // setLayout fits a layout to the columns, and throws if the layout is not valid.
  function arrange({ layouts }) {
    for (const [nth, grid] of grids.entries()) grid.setLayout((layouts[columns()] ?? layouts[4])[nth])
  }

  function show(next) {
    showContent(next)
    arrange(next)
    state = next
  }

  function keep() {
    save(state)
    // Unlike disabled, this lets the button keep the focus.
    undoButton.setAttribute('aria-disabled', past.length === 0)
  }

  function remember() {
    const next = read()
    if (JSON.stringify(next) === JSON.stringify(state)) return
    past.push(state)
    state = next
    keep()
  }

  undoButton.addEventListener('click', () => {
    if (past.length > 0) show(past.pop())
    keep()
  })
  document.querySelector('#start-over').addEventListener('click', () => {
    past.push(state)
    show(FIRST_STATE)
    keep()
  })
  phone.addEventListener('change', () => arrange(state))
  restore(show, FIRST_STATE)
  return remember
}
