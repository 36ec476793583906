import { expect, test } from 'vitest'
import { reviewScripts } from '../../../scripts/script-headers/review.ts'

const review = (scripts, preamble = '') => reviewScripts(new Map(Object.entries(scripts)), preamble)

test('a header names what crosses between scripts, and nothing local, quoted or in a comment', () => {
  const { corrected, problems } = review(
    {
      'a.sh': '# About.\n\nf() { shared=1 own=2; read -r line; echo "$own $line ${given-}"; }\n',
      'b.sh': '# Reads: stale\n\ng() { awk \'{ print $column }\' "$shared"; } # $remark\n',
    },
    'given: value',
  )
  expect(problems).toEqual([])
  expect(corrected.get('a.sh')).toMatch(/^# About.\n# Reads: given\n# Sets: shared\n\nf/)
  expect(corrected.get('b.sh')).toMatch(/^# Reads: shared\n# Sets: nothing\n\ng/)
  expect(review(Object.fromEntries(corrected), 'given: value').corrected.size).toBe(0)
})

test('a variable that nothing sets, and a field that no request lists, are refused', () => {
  const { problems } = review({ 'a.sh': '\n# Fields: to\nf() { echo "$typo $in_to $in_from"; }\n' })
  expect(problems).toEqual(['a.sh: nothing sets $typo.', 'a.sh: no "# Fields:" line names $in_from.'])
})
