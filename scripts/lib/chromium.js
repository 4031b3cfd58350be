import puppeteer from 'puppeteer-core'
import { findExecutable, PROGRAMS } from './executable.js'

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // A page kept for the back button costs a new renderer frame on every navigation.
  '--disable-features=BackForwardCache,RenderDocument',
]

/** Fewer processes send fewer messages on each page load and each frame. */
const LIGHT_FLAGS = ['--in-process-gpu', '--enable-features=NetworkServiceInProcess2']

/**
 * @param {{ width: number, height: number }} viewport
 * @param {{ isLight?: boolean }} [options] `isLight` starts the headless shell, and follows no requests.
 */
export function startChromium(viewport, { isLight = false } = {}) {
  const isRoot = process.getuid?.() === 0
  return puppeteer.launch({
    executablePath: findExecutable(isLight ? PROGRAMS.chromiumShell : PROGRAMS.chromium),
    networkEnabled: !isLight,
    issuesEnabled: !isLight,
    // Chromium refuses to start its sandbox as root.
    args: [...FLAGS, ...(isRoot ? ['--no-sandbox'] : []), ...(isLight ? LIGHT_FLAGS : [])],
    defaultViewport: viewport,
    // Over a pipe no port is opened, and the browser ends with this process however that ends.
    pipe: true,
  })
}
