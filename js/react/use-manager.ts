import { startTransition, useEffect, useInsertionEffect, useRef, useState } from 'react'
import { readOptions } from '../adapters/options.js'
import { runManager, type Updatable } from '../adapters/run-manager.js'
import type { SharedConfig } from '../types/shared.js'
import { isHydrating, useCameFromServer } from './hydration.js'

export interface ElementRef {
  readonly current: Element | null | undefined
}

/** What can begin a drag. Each reaches the document before the container. */
const FIRST_EVENTS = ['pointerdown', 'focusin', 'keydown', 'click', 'dragenter']

/** Hydrating changes no node and sends no event, so its end is looked for at this interval. */
const HYDRATION_POLL_MS = 100

/** Keeps one manager on the ref's element, with the config and callbacks of the latest render. */
export function useManager<
  TConfig extends SharedConfig,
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
  const cameFromServer = useCameFromServer()
  useInsertionEffect(() => {
    latest.current = { ref, config, callbacks }
    if (manager) cameFromServer.current = false
  })

  const [run] = useState(() => {
    // The engine looks each callback up as it calls it.
    const liveCallbacks = new Proxy({} as TCallbacks, {
      get: (_, name) => Reflect.get(latest.current.callbacks, name),
      ownKeys: () => Reflect.ownKeys(latest.current.callbacks),
    })
    return runManager(
      (container, options: TConfig) => new Manager(container, options, liveCallbacks),
      // An urgent render would discard the server HTML of a boundary below. A transition waits for it to hydrate.
      (running) =>
        cameFromServer.current ? startTransition(() => setManager(running)) : setManager(running),
    )
  })

  useEffect(() => {
    let hydrated: Element | null | undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    const arrivals = new MutationObserver(follow)

    function follow(): void {
      const { ref, config } = latest.current
      const element = ref.current
      // A child can attach the ref without this component rendering, as after Suspense.
      if (element) arrivals.disconnect()
      else arrivals.observe(document, { childList: true, subtree: true })

      // A tab stop's attributes would not match what React expects of the server HTML.
      const waits = config?.focusable && element && element !== hydrated && isHydrating(element)
      clearTimeout(timer)
      if (waits) timer = setTimeout(follow, HYDRATION_POLL_MS)
      else if (config?.focusable) hydrated = element
      run(element, readOptions(waits ? { ...config, focusable: false } : config))
    }

    function onFirstEvent(): void {
      // An inline callback ref is empty for part of each commit, which may move the focus just then.
      if (latest.current.ref.current) follow()
      else Promise.resolve().then(() => sync.current())
    }

    // A child can replace the element too. Checking as a drag begins is cheaper than observing for good.
    for (const name of FIRST_EVENTS) document.addEventListener(name, onFirstEvent, true)
    sync.current = follow
    return () => {
      for (const name of FIRST_EVENTS) document.removeEventListener(name, onFirstEvent, true)
      sync.current = () => {}
      arrivals.disconnect()
      clearTimeout(timer)
      run()
    }
  }, [run])

  useEffect(() => sync.current())
  return manager
}
