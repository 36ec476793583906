/** Every released commit, oldest first, by its full hash. None is ever taken off the list. */
export const RELEASES = [
  // Host state 1, package 1 and the first public names.
  '5bb22b1af277b56e096b1cf479685119b29b5bb2',
]
