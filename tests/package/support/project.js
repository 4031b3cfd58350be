import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { fromRoot, ROOT } from '../../../scripts/lib/paths.js'

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url))

/** The variables of a user's shell: what npm, node:test or a git hook set for this checkout is left out. */
export function userEnvironment() {
  const inherited = /^(GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix|NODE_TEST_CONTEXT)$/
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)))
}

/** Runs a command as from a user's shell. */
export function shell(cwd, program, ...args) {
  return execFileSync(program, args, { cwd, env: userEnvironment(), encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** Packs pkg/ into `folder` and returns the tarball's path. */
export function packTarball(folder) {
  return join(folder, shell(folder, 'npm', 'pack', '--silent', fromRoot('pkg')))
}

/** Copies the working tree, less what git ignores, so that uncommitted changes are tested too. */
export function copyWorkingTree(folder) {
  const files = shell(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  for (const file of files.filter((file) => file && existsSync(fromRoot(file)))) {
    cpSync(fromRoot(file), join(folder, file))
  }
}

/** Makes a repository of the working tree in `folder` and returns the URL by which npm installs it. */
export function commitWorkingTree(folder) {
  copyWorkingTree(folder)
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false']
  const git = (...args) => shell(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args)
  git('init')
  git('add', '.')
  git('commit', '--message', 'Working tree')
  return `git+${pathToFileURL(folder)}`
}

/**
 * Copies what cargo has compiled for release to `folder`, and returns it. A build in another checkout that is given it
 * compiles the crate anew, but not the libraries, which take longer than all the rest.
 */
export function copyCompiledLibraries(folder) {
  for (const part of ['release', 'wasm32-unknown-unknown/release']) {
    const compiled = resolve(ROOT, process.env.CARGO_TARGET_DIR || 'target', part)
    if (existsSync(compiled))
      cpSync(compiled, join(folder, part), { recursive: true, preserveTimestamps: true })
  }
  return folder
}

/** Makes a user's project in `folder`, from the fixtures, and installs `source` into it. */
export function createProject(folder, source) {
  mkdirSync(folder)
  cpSync(FIXTURES, folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  shell(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source)
  return folder
}
