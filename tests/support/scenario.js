import { ABILITIES } from './browsers.js'

const declared = []

/** Declares a browser test: `scenario(name, [{ needs, viewport, timeout, everywhere }], async (page, t) => {})`. */
export function scenario(name, ...rest) {
  const run = rest.pop()
  const { needs = [], viewport, timeout = 60_000, everywhere = false } = rest[0] ?? {}
  // A misspelt need would silently keep the scenario off every engine.
  const unknown = needs.find((need) => !ABILITIES.includes(need))
  if (unknown) throw new Error(`"${name}" needs "${unknown}": expected one of ${ABILITIES.join(', ')}`)
  declared.push({
    name,
    run,
    viewport,
    timeout,
    everywhere,
    needs: viewport ? [...needs, 'viewport'] : needs,
  })
}

/** The scenarios declared since the last call. */
export const takeScenarios = () => declared.splice(0)
