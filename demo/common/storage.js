// Storage may be blocked or full, and may hold anything. The demos work all the same.
const KEY = `dragline-demo:${location.pathname}`

function attempt(action) {
  try {
    action()
    return true
  } catch {
    return false
  }
}

export const save = (state) => attempt(() => localStorage.setItem(KEY, JSON.stringify(state)))

/** Gives this page's saved state to `show`. If there is none, or `show` throws for it, `show` gets the `first` state. */
export function restore(show, first) {
  if (!attempt(() => show(JSON.parse(localStorage.getItem(KEY)) ?? first))) show(first)
}

/** Does that now, and shows and saves the `first` state whenever the page's Reset button is pressed. */
export function restoreWithReset(show, first) {
  restore(show, first)
  document.querySelector('#start-over').addEventListener('click', () => {
    show(first)
    save(first)
  })
}
