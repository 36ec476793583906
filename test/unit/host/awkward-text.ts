import fc from 'fast-check'

/** Run as shell, it leaves a file in the home folder. It has no slash, so that it fits in a file name. */
const TELL_TALE = 'cd;touch ran'

const PIECES = [
  ...`'"\\ \t\n\r$\`!#&|;<>(){}[]*?~%=:,.-@`,
  ...['$(X)', '`X`', ';X;', "';X;'", '";X;"', '\nX\n', "'\\''$(X)"].map((form) => form.replace('X', TELL_TALE)),
  ...[
    '--help',
    '-rf',
    '..',
    '\\n',
    '\\0101',
    '\\c',
    '%s',
    '$HOME',
    ': OK',
    '\u007f',
    '\u001b[2J',
    'é',
    '日本',
    '\u0081',
  ],
]

/** Text made mostly of what shells, printf, awk, tar and sha256sum treat specially. */
export function awkwardText(maxLength = 6) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...PIECES), weight: 4 },
    fc.constantFrom('a', 'b', '0'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 2 }),
  )
  return fc.array(piece, { maxLength }).map((pieces) => pieces.join('').replaceAll('\0', ''))
}
