declare module '@vercel/ncc' {
  interface Output {
    code: string
    assets: Record<string, { source: string | Buffer }>
  }

  export default function ncc(entry: string, options: Record<string, unknown>): Promise<Output>
}
