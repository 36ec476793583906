import { expect, test } from 'vitest'
import { chooseArtifact } from '../../../src/action/artifact-choice.ts'

const listed = (...names) =>
  names.map((name, index) => ({ name, id: [5, 1, 9][index], createdAt: new Date([1, 3, 2][index]) }))

test('the newest of a name is chosen, whatever its id and its place in the list', () => {
  expect(chooseArtifact(listed('site', 'site', 'site'), 'site').id).toBe(1)
})

test('the config may be left out of a name, unless that is ambiguous', () => {
  expect(chooseArtifact(listed('site@a.yml', 'site-b'), 'site').name).toBe('site@a.yml')
  expect(chooseArtifact(listed('site', 'site@a.yml'), 'site').name).toBe('site')
  expect(() => chooseArtifact(listed('site@a.yml', 'site@b.yml'), 'site')).toThrow('site@a.yml or site@b.yml')
  expect(() => chooseArtifact(listed('site-b'), 'site')).toThrow('no artifact "site"')
})

test("a workflow whose own package is gone does not get another app's", () => {
  expect(chooseArtifact(listed('site', 'site@a.yml'), 'site@').name).toBe('site')
  expect(chooseArtifact(listed('site', 'site@a.yml'), 'site@a.yml@').name).toBe('site@a.yml')
  expect(() => chooseArtifact(listed('site@a.yml'), 'site@')).toThrow('no artifact "site"')
})
