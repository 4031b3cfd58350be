import puppeteer from 'puppeteer-core'
import { findExecutable, PROGRAMS } from '../../../scripts/lib/executable.js'
import { drivePuppeteer } from './puppeteer.js'

export async function launchFirefox(viewport) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findExecutable(PROGRAMS.firefox),
    // Reporting every request over the protocol is slow, and nothing reads the reports.
    networkEnabled: false,
    // Drawing the toolbars would be a fifth of the work.
    args: ['--kiosk'],
    extraPrefsFirefox: {
      // Desktop Firefox hides the touch event interfaces unless it finds a touch screen.
      'dom.w3c_touch_events.enabled': 1,
      // Pages kept for the back button only slow a long run down.
      'browser.sessionhistory.max_total_viewers': 0,
    },
  })
  const { commands } = await drivePuppeteer(browser)
  // Puppeteer's `defaultViewport` does not reach the tab that Firefox starts with.
  await commands.setViewport(viewport)
  return commands
}
