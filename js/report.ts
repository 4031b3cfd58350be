/** Shows an error as uncaught, without stopping the caller. */
export const report = (error: unknown): void => (globalThis.reportError ?? console.error)(error)
