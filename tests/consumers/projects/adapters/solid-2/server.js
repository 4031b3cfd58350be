import { createComponent, generateHydrationScript, renderToString } from '@solidjs/web'
import App from './App.jsx'

export default () => ({
  head: generateHydrationScript(),
  body: renderToString(() => createComponent(App, {})),
})
