import React, { StrictMode, useEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import * as apps from './apps.jsx'

console.error = (...parts) => probe.errors.push(parts.join(' '))

function Mounted({ children }) {
  useEffect(() => {
    window.isMounted = true
  }, [])
  return children
}

window.mount = ({ app, props, hydrate, version }) => {
  if (!React.version.startsWith(`${version}.`)) throw new Error(`This is React ${React.version}`)
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the scenario chooses the app.
  const App = apps[app]
  const tree = () => (
    <StrictMode>
      <Mounted>
        <App {...props} />
      </Mounted>
    </StrictMode>
  )
  const container = document.querySelector('#root')
  const root = hydrate ? hydrateRoot(container, tree()) : createRoot(container)
  if (!hydrate) root.render(tree())

  window.setProps = (changes) => {
    Object.assign(props, changes)
    flushSync(() => root.render(tree()))
  }
}
