const MAX_ENTRIES = 50

/** Returns `log(callback, detail)`, which adds an entry at the top of `list`. */
export function createLog(list) {
  return (callback, detail) => {
    const name = document.createElement('code')
    name.textContent = callback
    const entry = document.createElement('li')
    entry.append(name, ` ${detail}`)
    list.prepend(entry)
    list.children[MAX_ENTRIES]?.remove()
  }
}
