/** The part of a live comparison that a person changes without leaving the page. */
export type LiveSettings = { path: string; linked: boolean; scripts: boolean; slow: boolean }

export const DEFAULT_SETTINGS: LiveSettings = {
  path: '/counter',
  linked: true,
  scripts: true,
  slow: false,
}

/** How long the slow network holds each request, in milliseconds. */
export const SLOW_DELAY = 700

const SWITCHES = { linked: 'linked', scripts: 'js', slow: 'slow' } as const

export function readLiveSettings(params: URLSearchParams): LiveSettings {
  const read = (key: keyof typeof SWITCHES) => {
    const value = params.get(SWITCHES[key])
    return value === null ? DEFAULT_SETTINGS[key] : !/^(off|0|false|no)$/i.test(value)
  }
  // Anything but a plain path could lead a frame to another site.
  const path = /^\/(?!\/)[^\s\\]*$/.exec(params.get('path') ?? '')?.[0] ?? DEFAULT_SETTINGS.path
  return { path, linked: read('linked'), scripts: read('scripts'), slow: read('slow') }
}

/** Defaults are left out, so that addresses stay short. */
export function writeLiveSettings(params: URLSearchParams, settings: Partial<LiveSettings>) {
  const all = { ...DEFAULT_SETTINGS, ...settings }
  const written = new URLSearchParams(params)

  for (const key of ['path', 'linked', 'scripts', 'slow'] as const) {
    const [name, value] = [key === 'path' ? key : SWITCHES[key], all[key]]
    if (value === DEFAULT_SETTINGS[key]) written.delete(name)
    else written.set(name, typeof value === 'string' ? value : value ? 'on' : 'off')
  }
  return written
}
