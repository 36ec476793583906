import { untilAborted } from '../deadlines.ts'

const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY']

export interface Post {
  headers: Record<string, string>
  body: string
  signal: AbortSignal
}

/** Resolves to the answer's status. The proxy variables and `no_proxy` mean what they mean to GitHub's own actions. */
export async function post(url: URL, request: Post): Promise<number> {
  // The client is a megabyte of code, which most machines have no use for.
  const client = PROXY_VARIABLES.some((name) => process.env[name]) ? await import('@actions/http-client') : undefined
  const proxy = client && new client.HttpClient().getAgentDispatcher(url.href)
  if (!proxy) {
    const response = await fetch(url, { ...request, method: 'POST', redirect: 'manual' })
    await response.body?.cancel()
    return response.status
  }
  try {
    const answer = proxy.request({ ...request, method: 'POST', origin: url.origin, path: url.pathname + url.search })
    return (await untilAborted(answer, request.signal)).statusCode
  } finally {
    proxy.destroy().catch(() => {})
  }
}
