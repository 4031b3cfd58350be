/** Runs in the page, before its own scripts, and defines `window.probe`. It must be self-contained. */
function installProbe() {
  if (window.probe) return
  // Kept aside because scenarios replace them to count or withhold frames and timers.
  const requestFrame = window.requestAnimationFrame.bind(window)
  const setTimer = window.setTimeout.bind(window)

  /** A copy that survives JSON. It is taken at once, so later changes cannot rewrite a record. */
  function snapshot(value) {
    if (value === undefined) return '<undefined>'
    if (typeof value === 'function') return '<function>'
    if (typeof value === 'number' && !Number.isFinite(value)) return `<${value}>`
    if (value === null || typeof value !== 'object') return value
    if (value.nodeType) return value.id ? `#${value.id}` : `<${value.nodeName.toLowerCase()}>`
    if (Object.prototype.toString.call(value) === '[object Error]') return `${value.name}: ${value.message}`
    if (Array.isArray(value)) return value.map(snapshot)
    const fields = Object.entries(value.toJSON?.() ?? value)
    return Object.fromEntries(fields.map(([key, field]) => [key, snapshot(field)]))
  }

  /** A frame shares the records of its parent where the origin allows, so that there is one order. */
  function parentProbe() {
    try {
      return window.parent.probe
    } catch {
      return undefined
    }
  }

  const { calls, errors, panics } = parentProbe() ?? { calls: [], errors: [], panics: [] }
  const record = (name, ...args) => void calls.push([name, ...args.map(snapshot)])

  window.probe = {
    calls,
    errors,
    panics,
    snapshot,
    record,
    spy: (name, answer) =>
      function (...args) {
        record(name, ...args)
        return answer?.apply(this, args)
      },
    /** Like `querySelector`, but it throws on no match, and `>>>` steps into a shadow root or a frame. */
    find(selector) {
      let element
      for (const part of selector.split('>>>')) {
        const root = element ? (element.shadowRoot ?? element.contentDocument) : document
        element = root?.querySelector(part)
        if (!element) throw new Error(`Nothing matches ${selector}`)
      }
      return element
    },
    /** The element's rectangle in this window's client coordinates, even from inside a frame. */
    box(selector) {
      const element = this.find(selector)
      let { x, y, width, height } = element.getBoundingClientRect()
      for (let view = element.ownerDocument.defaultView; view !== window; view = view.parent) {
        const frame = view.frameElement
        const outer = frame.getBoundingClientRect()
        const { paddingLeft, paddingTop } = view.parent.getComputedStyle(frame)
        const scale = Math.abs(outer.width - frame.offsetWidth) < 1 ? 1 : outer.width / frame.offsetWidth
        x = outer.x + (x + frame.clientLeft + Number.parseFloat(paddingLeft)) * scale
        y = outer.y + (y + frame.clientTop + Number.parseFloat(paddingTop)) * scale
        width *= scale
        height *= scale
      }
      return { x, y, width, height }
    },
    /** The first truthy result of `check`, or the last of a few tries. */
    async retry(check) {
      for (let tries = 1; ; tries++) {
        const result = await check()
        if (result || tries === 25) return result
        await new Promise((resolve) => setTimer(resolve, 10))
      }
    },
    async frames(count) {
      for (let frame = 0; frame < count; frame++) await new Promise(requestFrame)
    },
  }

  // The checked engine logs a panic before it throws, so neither a `catch` nor a replaced console can hide one.
  const notingPanics =
    (log) =>
    (...parts) => {
      if (typeof parts[0] === 'string' && parts[0].startsWith('panicked at')) panics.push(parts[0])
      return log(...parts)
    }
  let logError = notingPanics(console.error)
  Object.defineProperty(console, 'error', {
    get: () => logError,
    set(log) {
      logError = notingPanics(log)
    },
  })

  addEventListener('error', (event) => errors.push(event.error?.message ?? event.message))
  addEventListener('unhandledrejection', ({ reason }) => errors.push(reason?.message ?? String(reason)))
}

export const PROBE_SOURCE = `(${installProbe})()`
