import puppeteer from 'puppeteer-core'
import { findExecutable } from './executable.js'
import { drivePuppeteer } from './puppeteer.js'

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

export async function launchChromium(viewport) {
  const isRoot = process.getuid?.() === 0
  const browser = await puppeteer.launch({
    executablePath: findExecutable('CHROMIUM_BIN', ['chromium', 'chromium-browser', 'google-chrome']),
    // Chromium refuses to start its sandbox as root.
    args: isRoot ? [...FLAGS, '--no-sandbox'] : FLAGS,
    defaultViewport: viewport,
    // Over a pipe no port is opened, and the browser ends with this process however that ends.
    pipe: true,
  })
  const { tab, commands } = await drivePuppeteer(browser)
  let session

  async function cdp() {
    session ??= await tab.createCDPSession()
    return session
  }

  async function pen(type, { x, y }, isDown) {
    const changesButton = type !== 'mouseMoved'
    await (await cdp()).send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType: 'pen',
      button: isDown || changesButton ? 'left' : 'none',
      buttons: isDown ? 1 : 0,
      clickCount: changesButton ? 1 : 0,
      force: isDown ? 0.5 : 0,
    })
  }

  return {
    ...commands,
    cdp,
    // Detaching undoes whatever a scenario emulated through its session.
    async resetSession() {
      await session?.detach()
      session = undefined
    },
    penMove: (to, isDown) => pen('mouseMoved', to, isDown),
    penDown: (at) => pen('mousePressed', at, true),
    penUp: (at) => pen('mouseReleased', at, false),
  }
}
