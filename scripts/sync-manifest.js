import { syncRootManifest } from './build/manifest.js'

syncRootManifest()
