import { Checkout, type Commit } from '../../build/checkout.ts'
import type { Context } from '../run/context.ts'

const HASH = /^[0-9a-f]{4,64}$/

/**
 * Looks at the checkout before `build` changes its files. The function that it resolves to names the commit after it.
 * That is the one checked out: `GITHUB_SHA` only started the run, and a checkout may have a `ref` of its own.
 */
export async function watchCheckout({ run, settings }: Context, source: string): Promise<() => Promise<Commit>> {
  const { env } = process
  const given = settings.release.revision
  const checkout = Checkout.find(process.cwd(), source, env)
  if (!checkout) return async () => ({ revision: given ?? (env.GITHUB_SHA || undefined) })
  const looking = Promise.all([checkout.isEdited(settings.build), checkout.missingSubmodules()])
  if (settings.build.command !== undefined) await looking

  return async () => {
    const [head, [edited, missing]] = await Promise.all([checkout.head(), looking])
    if (missing.length > 0) {
      run.warn(
        `These submodules are not checked out, so their folders are empty: ${missing.join(', ')}. ` +
          'Set submodules on the workflow or on actions/checkout, or run "git submodule update --init".',
      )
    }
    const namesHead = given === undefined || (HASH.test(given) && head?.revision?.startsWith(given))
    const revision = given ?? head?.revision ?? (env.GITHUB_SHA || undefined)
    if (edited) run.note('The checkout has uncommitted edits, so the release is marked as edited.')
    return { revision, subject: namesHead ? head?.subject : undefined, edited: edited || undefined }
  }
}
