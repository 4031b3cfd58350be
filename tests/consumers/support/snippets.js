import { readFileSync } from 'node:fs'
import { fromRoot } from '../../../scripts/lib/paths.js'

/** The code under one heading of a Markdown file, by language. */
export function snippets(file, heading) {
  const sections = readFileSync(fromRoot(file), 'utf8').split(/^## /m)
  const section = sections.find((section) => section.startsWith(`${heading}\n`))
  if (!section) throw new Error(`${file} has no section "${heading}"`)
  const code = {}
  for (const [, language, block] of section.matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    code[language] = (code[language] ?? '') + block
  }
  return code
}
