import { el } from './dom.js'

const SCRIPT = {
  comment: /\/\/.*|\/\*[\s\S]*?\*\//,
  string: /'[^'\n]*'|"[^"\n]*"|`[^`]*`/,
  keyword:
    /(?<![.\w])(?:import|export|from(?= ')|const|let|new|function|return|if|else|for|of(?= )|null|true|false)\b/,
  call: /\b[A-Za-z]\w*(?=\()|(?<=<\/?)[A-Za-z]\w*/,
  number: /\b\d[\d_.]*\b/,
}
const GRAMMARS = {
  html: { comment: /<!--[\s\S]*?-->/, string: /"[^"]*"/, keyword: /(?<=<\/?)\w+/, call: /[\w-]+(?==")/ },
  css: { comment: /\/\*[\s\S]*?\*\//, string: /'[^']*'/, call: /[\w-]+(?=: )/, number: /(?<= )-?\d[\w.%]*/ },
}

/** Splits `text` into strings and coloured spans. None of it is ever parsed as markup. */
export function highlight(text, file) {
  const rules = Object.entries(GRAMMARS[file.split('.').at(-1)] ?? SCRIPT)
  const pattern = new RegExp(rules.map(([, rule]) => `(${rule.source})`).join('|'), 'g')
  const nodes = []
  let end = 0
  for (const match of text.matchAll(pattern)) {
    const [kind] = rules[match.slice(1).findIndex(Boolean)]
    nodes.push(text.slice(end, match.index), el('span', { class: `token-${kind}` }, match[0]))
    end = match.index + match[0].length
  }
  return [...nodes, text.slice(end)]
}
