import { renderToString } from 'react-dom/server'
import * as apps from './apps.jsx'

export function render(name) {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the scenario chooses the app.
  const App = apps[name]
  return renderToString(<App />)
}
