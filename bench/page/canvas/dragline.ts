import { CanvasManager } from 'dragline'
import { show } from './scene.js'

export { layout } from './scene.js'

export function setUp(count: number, work: string): void {
  new CanvasManager(show(count, work === 'selection'), {
    itemKind: 'note',
    guides: work === 'guides',
    autoScroll: false,
  })
}
