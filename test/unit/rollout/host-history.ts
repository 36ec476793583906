/**
 * A host's state from a short story: `1` deploys release 1, `!2` fails to, `<1` rolls back to 1, `=x` is someone else
 * making x live. Names of one digit are Lockstep's own releases.
 */
export function hostAfter(story, { without = [], extra = {} } = {}) {
  const state = { live: null, folders: [], recorded: [], history: [], journals: [], migrations: [], locks: [], now: 0 }
  const addFolder = (name, ours) => {
    if (state.folders.some((folder) => folder.name === name) || without.map(id).includes(name)) return
    state.folders.push({ name, ours, bad: false, info: ours ? { digest: name, stagedAt: 0, assets: [] } : undefined })
    if (ours) state.recorded.push(name)
  }
  for (const [index, word] of story.split(' ').entries()) {
    if (word === '-') continue
    const [, mark, name] = /^([!<=]?)(.+)$/.exec(word)
    const to = id(name)
    addFolder(to, to !== name)
    if (mark !== '=') {
      const kind = mark === '<' ? 'rollback' : 'deploy'
      const outcome = mark === '!' ? 'reverted' : 'committed'
      state.history.push({ sequence: index + 1, id: `a${index}`, kind, outcome, from: state.live, to })
    }
    if (mark !== '!') state.live = to
  }
  return { ...state, ...extra }
}

export function id(name) {
  return /^\d$/.test(name) ? `2026010100000${name}` : name
}
