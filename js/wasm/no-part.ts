// Stands in for `#parts/*` where the engine is one module.

export default undefined
