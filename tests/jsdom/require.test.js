import { createRequire } from 'node:module'
import { testAsHost } from './contract.js'

testAsHost(createRequire(import.meta.url)('../../pkg/dist/index.cjs'))
