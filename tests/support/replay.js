/** How often in a row a scenario that has failed must pass, for the failure to be put down to the browser. */
const PASSES = 2
/** More such scenarios than this in one engine is a fault of ours. */
const MOST_EXCUSED = Number(process.env.EXCUSED ?? 3)

export const MOST_PLAYS = 1 + PASSES

let excused = 0

/** Calls `play`, and fails if its failure can be repeated. One that cannot is reported as `UNSTEADY`. */
export async function confirmFailure(play, t) {
  try {
    await play()
  } catch (failure) {
    if (excused >= MOST_EXCUSED || t.signal.aborted) throw failure
    for (let pass = 0; pass < PASSES; pass++) await play()
    excused++
    t.diagnostic(`UNSTEADY: it failed, then passed ${PASSES} times. ${failure.stack ?? failure}`)
  }
}
