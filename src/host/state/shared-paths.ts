import { expectSuccess, factsOf, type HostShell } from '../session/shell.ts'

export interface SharedPathState {
  /** It exists in `shared/`. */
  present: boolean
  /** Where the live release keeps it, if not in `shared/`: `inside` itself, or at this absolute path. */
  real?: string
}

export async function surveyShared(shell: HostShell, paths: string[], signal: AbortSignal): Promise<SharedPathState[]> {
  const reply = expectSuccess(
    await shell.request('survey_shared', {}, { items: paths, signal }),
    'look at the shared paths',
  )
  const [present, real] = [factsOf(reply, 'present'), factsOf(reply, 'real')]
  return paths.map((_, index) => ({ present: present[index] === 'yes', real: real[index] || undefined }))
}
