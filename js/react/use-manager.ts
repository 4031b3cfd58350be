import { useEffect, useInsertionEffect, useRef, useState } from 'react'

export interface ElementRef {
  readonly current: Element | null | undefined
}

interface Updatable<TConfig> {
  update(config: Partial<TConfig>): void
  destroy(): void
}

/** What can begin a drag. Each reaches the document before the container. */
const FIRST_EVENTS = ['pointerdown', 'focusin', 'keydown', 'dragenter']

/** Keeps one manager on the ref's element, with the config and callbacks of the latest render. */
export function useManager<
  TConfig extends object,
  TCallbacks extends object,
  TManager extends Updatable<TConfig>,
>(
  Manager: new (container: Element, config: TConfig, callbacks: TCallbacks) => TManager,
  isSupported: () => boolean,
  ref: ElementRef,
  config: TConfig,
  callbacks: TCallbacks,
): TManager | null {
  const [manager, setManager] = useState<TManager | null>(null)
  const latest = useRef({ ref, config, callbacks })
  const sync = useRef(() => {})
  useInsertionEffect(() => {
    latest.current = { ref, config, callbacks }
  })

  useEffect(() => {
    let element: Element | null = null
    let running: TManager | null = null
    let applied = latest.current.config
    // The engine looks each callback up as it calls it.
    const liveCallbacks = new Proxy({} as TCallbacks, {
      get: (_, name) => Reflect.get(latest.current.callbacks, name),
    })

    function create(container: Element): TManager | null {
      try {
        return new Manager(container, applied, liveCallbacks)
      } catch (error) {
        // Without WebAssembly the page still works, undraggable. Any other error is the host's to mend.
        if (isSupported()) throw error
        ;(globalThis.reportError ?? console.error)(error)
        return null
      }
    }

    function follow(): void {
      const { ref, config } = latest.current
      const changes = changedOptions(applied, config)
      applied = config
      if ((ref.current ?? null) === element) {
        if (changes) running?.update(changes)
        return
      }
      running?.destroy()
      element = ref.current ?? null
      running = element && create(element)
      setManager(running)
    }

    // A child can attach the ref without this component rendering, so it is checked as a drag begins too.
    for (const name of FIRST_EVENTS) document.addEventListener(name, follow, true)
    sync.current = follow
    return () => {
      for (const name of FIRST_EVENTS) document.removeEventListener(name, follow, true)
      running?.destroy()
    }
  }, [Manager, isSupported])

  useEffect(() => sync.current())
  return manager
}

/** The options that differ, with `undefined` for those that have gone; null if there are none. */
function changedOptions<TConfig extends object>(before: TConfig, after: TConfig): Partial<TConfig> | null {
  const names = Object.keys({ ...before, ...after }) as (keyof TConfig)[]
  const changed = names.filter((name) => before[name] !== after[name])
  if (changed.length === 0) return null
  return Object.fromEntries(changed.map((name) => [name, after[name]])) as Partial<TConfig>
}
