import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { REPOSITORY } from '../../fixture/index.ts'

const PAGES = fs.globSync(['*.md', 'docs/*.md'], { cwd: REPOSITORY })

const proseOf = (page) => fs.readFileSync(path.join(REPOSITORY, page), 'utf8').replace(/^ *```[\s\S]*?^ *```/gm, '')

/** As GitHub makes them from headings. */
function anchorsOf(page) {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? []
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

function linksOf(page) {
  return [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    target: file ? path.join(path.dirname(page), file) : page,
    anchor,
  }))
}

test.each(PAGES)('the links of %s lead to files and headings that exist', (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) =>
      !fs.existsSync(path.join(REPOSITORY, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  )
  expect(broken).toEqual([])
})

test('the README links every page', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({ target }) => target)]
  expect(PAGES.filter((page) => !linked.includes(page))).toEqual([])
})
