/** Moves the package file between jobs. Rejects with an Error that names the cause and the fix. */
export interface ArtifactStore {
  upload(name: string, file: string, days: number): Promise<void>
  /** Downloads into `folder`, verifies the digest, and returns the package file's path. */
  download(name: string, folder: string): Promise<string>
}
