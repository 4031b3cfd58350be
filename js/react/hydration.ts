// Server HTML inside a Suspense boundary hydrates later than the component around it, and must be left alone until then.

import { useRef, useSyncExternalStore } from 'react'

interface Fiber {
  memoizedState?: { dehydrated?: unknown } | null
  alternate?: Fiber | null
  return?: Fiber | null
  child?: Fiber | null
  sibling?: Fiber | null
  stateNode?: { current?: Fiber } | null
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
    if (fiber && committed(fiber)?.memoizedState?.dehydrated) return true
  }
  return false
}

/** React keeps two copies of each fiber. This finds the one on the page, not a past render or one that is under way. */
function committed(fiber: Fiber): Fiber | null | undefined {
  if (!fiber.return) return fiber.stateNode?.current
  let child = committed(fiber.return)?.child
  while (child && child !== fiber && child !== fiber.alternate) child = child.sibling
  return child
}
