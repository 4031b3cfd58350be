import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import App from './App.jsx'

export default () => ({ body: renderToString(createElement(App)) })
