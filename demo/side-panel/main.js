import { CanvasManager } from 'dragline'
import './view.js'

// The markup says the rest: data-resize="w" on the edge, and data-min-w on the panel. Its CSS has a max-width.
new CanvasManager('#main', { itemKind: 'panel', dragThreshold: 1, keyboardStep: 20 })
