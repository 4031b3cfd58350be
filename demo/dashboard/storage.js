// Storage may be blocked or full, and may hold anything. The dashboard works all the same.
const PREFIX = 'dragline-dashboard:'

function attempt(action) {
  try {
    action()
    return true
  } catch {
    return false
  }
}

export const save = (name, value) => attempt(() => localStorage.setItem(PREFIX + name, JSON.stringify(value)))

/** Gives a saved array to `apply`. Returns false if there is none, or if `apply` throws. */
export const restore = (name, apply) =>
  attempt(() => {
    const value = JSON.parse(localStorage.getItem(PREFIX + name))
    if (!Array.isArray(value)) throw new TypeError(`No array is saved as ${name}`)
    apply(value)
  })

export const forgetAll = () =>
  attempt(() => {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX)) localStorage.removeItem(key)
  })
