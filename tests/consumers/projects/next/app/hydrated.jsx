'use client'

import { useEffect } from 'react'

/** Tells the test when the effects of its children have run. */
export default function Hydrated({ children }) {
  useEffect(() => {
    window.isHydrated = true
  }, [])
  return children
}
