// Server HTML inside a Suspense boundary hydrates later than the component around it, and must be left alone until then.

import { useRef, useSyncExternalStore } from 'react'

interface Fiber {
  memoizedState?: { dehydrated?: unknown } | null
  alternate?: Fiber | null
}

const SHOW_COMMENT = 128
const subscribeToNothing = () => () => {}

/** A ref that is set if the component's first render was on server HTML. Finding out causes no render. */
export function useCameFromServer(): { current: boolean } {
  const cameFromServer = useRef(false)
  useSyncExternalStore(
    subscribeToNothing,
    () => null,
    () => {
      cameFromServer.current = true
      return null
    },
  )
  return cameFromServer
}

/**
 * Whether a boundary in `container` has yet to hydrate. React has no public way to ask, so this reads what it keeps
 * on the comment that opens a boundary. If a later React keeps that elsewhere, the answer is false.
 */
export function isHydrating(container: Element): boolean {
  const comments = container.ownerDocument.createTreeWalker(container, SHOW_COMMENT)
  while (comments.nextNode()) {
    const entry = Object.entries(comments.currentNode).find(([name]) => name.startsWith('__reactFiber$'))
    const fiber: Fiber | undefined = entry?.[1]
    // React keeps two copies. Once the boundary has hydrated, one of them has no state. Until then, one may instead be
    // a render of the fallback that React has put aside.
    const states = fiber ? [fiber, fiber.alternate ?? fiber].map(({ memoizedState }) => memoizedState) : []
    if (states.every(Boolean) && states.some((state) => state?.dehydrated)) return true
  }
  return false
}
