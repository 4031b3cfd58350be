import { execFile } from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { after, before } from 'node:test'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { readJson } from '../../../scripts/lib/json.js'
import { packTarball, shell, userEnvironment } from '../../package/support/project.js'
import { toolFolder } from './tools.js'

/**
 * Gives the enclosing `describe` a user's project outside the checkout, with the packed tarball installed.
 * The tools are one folder up, where every resolver finds them and `npm install` leaves them alone.
 *
 * `template` names a folder in projects/. `ownsTools` is for tools that will not follow a link out of the project.
 */
export function useProject({ template, files = {}, ownsTools = false, env = {} } = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'dragline-consumer-')))
  const folder = join(scratch, 'project')
  const project = {
    folder,
    env: { ...userEnvironment(), NO_COLOR: '1', ...env },
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true })
        writeFileSync(join(folder, name), content)
      }
    },
    /** The script behind a command, given as `name` or `[package, name]`. */
    script(command) {
      const [tool, name = tool] = [command].flat()
      const toolRoot = join(ownsTools ? folder : scratch, 'node_modules', tool)
      const { bin } = readJson(join(toolRoot, 'package.json'))
      return join(toolRoot, bin[name] ?? bin)
    },
    /** Resolves with all that Node printed, and rejects with it if the exit code is not 0. */
    async node(...args) {
      const options = { cwd: folder, env: project.env, timeout: 240_000 }
      const { stdout, stderr } = await promisify(execFile)(process.execPath, args, options).catch((error) => {
        throw new Error(`${error.message}\n${error.stdout}`)
      })
      return stdout + stderr
    },
    run: (command, ...args) => project.node(project.script(command), ...args),
  }

  before(() => {
    project.write({ 'package.json': '{ "private": true, "type": "module" }', ...files })
    if (template) {
      cpSync(fileURLToPath(new URL(`../projects/${template}`, import.meta.url)), folder, { recursive: true })
    }
    project.tarball = packTarball(scratch)
    shell(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', project.tarball)
    const tools = dirname(toolFolder('vite'))
    if (ownsTools) mirror(tools, join(folder, 'node_modules'))
    else symlinkSync(tools, join(scratch, 'node_modules'))
  })
  after(() => rmSync(scratch, { recursive: true, maxRetries: 5 }))
  return project
}

/** Copies a folder, by hard links where the file system allows. */
function mirror(from, to) {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const paths = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) mirror(...paths)
    if (!entry.isFile() || entry.name === '.package-lock.json') continue
    try {
      linkSync(...paths)
    } catch {
      copyFileSync(...paths)
    }
  }
}
