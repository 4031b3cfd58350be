// One sample in Firefox or WebKit: the time between frames, from the press to the end of the landing.

import { pathToFileURL } from 'node:url'
import { fromRoot } from '../scripts/lib/paths.js'
import { gesture } from './gesture.js'

/** At 60 frames a second, a frame that took this long has missed its turn. */
const LATE_MS = 25

const RECORD = `(() => {
  window.frameTimes = []
  const onFrame = () => {
    frameTimes.push(performance.now())
    requestAnimationFrame(onFrame)
  }
  return new Promise((done) => requestAnimationFrame(() => done(onFrame())))
})()`

/**
 * @typedef {import('./gesture.js').Driver & { navigate(url: string): Promise<unknown>, close(): Promise<void> }} Browser
 * @type {(engine: string) => Promise<Browser>} By the drivers of the browser tests.
 */
export async function launch(engine) {
  const browsers = await import(pathToFileURL(fromRoot('tests/support/browsers.js')).href)
  return browsers.launch(engine)
}

/**
 * @param {Browser} browser
 * @param {string} url
 * @param {import('./plan.js').Case} which
 * @returns {Promise<import('./results.js').Sample>}
 */
export async function measureFrames(browser, url, which) {
  // The mouse stays where the last sample left it, and must come to this list anew.
  await browser.mouseMove({ x: 700, y: 10 })
  await browser.navigate(`${url}/${which.subject}/`)
  const steps = gesture(browser, which)
  await steps.build()
  await steps.setUp()
  await steps.hover()
  await browser.evaluate(RECORD)
  await steps.pickUp()
  await steps.carry()
  await steps.drop()
  /** @type {number[]} */
  const times = await browser.evaluate('frameTimes')
  await steps.assertMoved()
  const frames = times.slice(1).map((time, nth) => time - times[nth])
  return {
    frames: frames.length,
    lateFrames: frames.filter((length) => length > LATE_MS).length,
    longestFrame: Math.max(...frames),
  }
}
