import { createComponent, generateHydrationScript, renderToString } from 'solid-js/web'
import App from './App.jsx'

export default () => ({
  head: generateHydrationScript(),
  body: renderToString(() => createComponent(App, {})),
})
