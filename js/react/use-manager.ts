import { useEffect, useInsertionEffect, useRef, useState } from 'react'
import { changedOptions, reportIfUnsupported, type Updatable } from '../adapters/run-manager.js'

export interface ElementRef {
  readonly current: Element | null | undefined
}

/** What can begin a drag. Each reaches the document before the container. */
const FIRST_EVENTS = ['pointerdown', 'focusin', 'keydown', 'click', 'dragenter']

/** Keeps one manager on the ref's element, with the config and callbacks of the latest render. */
export function useManager<
  TConfig extends object,
  TCallbacks extends object,
  TManager extends Updatable<TConfig>,
>(
  Manager: new (container: Element, config: TConfig, callbacks: TCallbacks) => TManager,
  ref: ElementRef,
  config: TConfig,
  callbacks: TCallbacks,
): TManager | null {
  const [manager, setManager] = useState<TManager | null>(null)
  const latest = useRef({ ref, config, callbacks })
  const sync = useRef(() => {})
  const isUnsupported = useRef(false)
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
      ownKeys: () => Reflect.ownKeys(latest.current.callbacks),
    })
    const arrivals = new MutationObserver(follow)

    function create(container: Element): TManager | null {
      if (isUnsupported.current) return null
      try {
        return new Manager(container, applied, liveCallbacks)
      } catch (error) {
        reportIfUnsupported(error)
        isUnsupported.current = true
        return null
      }
    }

    function follow(): void {
      const { ref, config } = latest.current
      // A child can attach the ref without this component rendering, as after Suspense.
      if (ref.current) arrivals.disconnect()
      else arrivals.observe(document, { childList: true, subtree: true })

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

    // A child can replace the element too. Checking as a drag begins is cheaper than observing for good.
    for (const name of FIRST_EVENTS) document.addEventListener(name, follow, true)
    sync.current = follow
    return () => {
      for (const name of FIRST_EVENTS) document.removeEventListener(name, follow, true)
      arrivals.disconnect()
      running?.destroy()
    }
  }, [Manager])

  useEffect(() => sync.current())
  return manager
}
