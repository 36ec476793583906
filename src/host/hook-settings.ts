export interface HookSettings {
  prepare?: string
  migrate?: string
  restart?: string
  env: Record<string, string>
  timeoutMs: number
  unicorn?: { pidfile: string; start?: string }
}
