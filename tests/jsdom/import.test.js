import * as dragline from '../../pkg/dist/index.js'
import { testAsHost } from './contract.js'

testAsHost(dragline)
