import { startChromium } from '../../../scripts/lib/chromium.js'
import { drivePuppeteer } from './puppeteer.js'

export async function launchChromium(viewport, options) {
  const browser = await startChromium(viewport, options)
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
