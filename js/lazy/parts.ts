import type { PartDownload } from './download.js'

export const targets: PartDownload = () => import('#parts/targets')
export const sort: PartDownload = () => import('#parts/sort')
export const grid: PartDownload = () => import('#parts/grid')
export const canvas: PartDownload = () => import('#parts/canvas')
