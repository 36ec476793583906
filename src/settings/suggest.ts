/** ` Did you mean X?` for the name that a typo is closest to, or nothing. */
export function suggest(typed: string, names: readonly string[]): string {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '')
  const word = plain(typed).slice(0, 60)
  const [best] = names.map((name) => ({ name, edits: distance(word, plain(name)) })).sort((a, b) => a.edits - b.edits)
  return best && best.edits <= Math.max(2, word.length / 4) ? ` Did you mean ${best.name}?` : ''
}

function distance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (const letter of from) {
    let left = (above[0] ?? 0) + 1
    above = above.map((cost, column, row) => {
      if (column > 0) left = Math.min(left + 1, cost + 1, (row[column - 1] ?? 0) + Number(letter !== to[column - 1]))
      return left
    })
  }
  return above.at(-1) ?? 0
}
