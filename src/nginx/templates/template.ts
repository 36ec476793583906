/** Every text here is free of `$` and control characters, but still needs quoting. */
export interface TemplateValues {
  /** The deploy path. */
  path: string
  /** `public-dir`, reached through `current`. */
  root: string
  hasPublicDir: boolean
  /** The URL prefix of each `assets` folder, with both slashes. */
  assetUrls: string[]
  /** Folders of the release that the app writes to. No script runs from them. */
  dataDirs: string[]
  upstream?: string
  /** A name for what nginx keeps in one space for all sites. It is the same in every release. */
  uniqueName: string
}

export interface TemplateParts {
  /** Goes before the server blocks. */
  http?: string
  /** Goes into each server block that serves the site. */
  server: string
}

/** Templates set caching with `expires`, because an `add_header` would cancel those of the host's http block. */
export type Template = (values: TemplateValues) => TemplateParts
