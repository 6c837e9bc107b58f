const SECONDS = ['tab', 'device', 'browser'] as const

/** How the controls beside an app are set. It is kept in the address, so a link can set it. */
export type Scene = {
  /** The page of the app, if not the one that it starts on. */
  path?: string
  inspect: boolean
  hold: boolean
  offline: boolean
  slow: boolean
  slowDatabase: boolean
  scripts: boolean
  second?: (typeof SECONDS)[number]
}

export const DEFAULT_SCENE: Scene = {
  path: undefined,
  inspect: false,
  hold: false,
  offline: false,
  slow: false,
  slowDatabase: false,
  scripts: true,
  second: undefined,
}

/** How long the slow network holds each request, in milliseconds. */
export const SLOW_DELAY = 700
/** How long the slow database holds each query or transaction, in milliseconds. */
export const SLOW_DATABASE_DELAY = 1500

export const SCENE_PARAMS = ['path', 'inspect', 'hold', 'offline', 'slow', 'db', 'js', 'second']

const readWord = (params: URLSearchParams, name: string) => params.get(name)?.trim().toLowerCase()

export function readSwitch(params: URLSearchParams, name: string, usual = false): boolean {
  const word = readWord(params, name)
  return word === undefined ? usual : !['off', '0', 'false', 'no'].includes(word)
}

export function readScene(params: URLSearchParams): Scene {
  const second = readWord(params, 'second')
  return {
    // Anything but a plain path could lead a frame to another site.
    path: /^\/(?!\/)[^\s\\]*$/.exec(params.get('path')?.trim() ?? '')?.[0],
    inspect: readSwitch(params, 'inspect'),
    hold: readSwitch(params, 'hold'),
    offline: readSwitch(params, 'offline'),
    slow: readSwitch(params, 'slow'),
    slowDatabase: readWord(params, 'db') === 'slow',
    scripts: readSwitch(params, 'js', true),
    second: SECONDS.find((kind) => kind === second),
  }
}

/** Defaults are left out, so that addresses stay short. Other parameters are kept. */
export function writeScene(params: URLSearchParams, scene: Partial<Scene>): URLSearchParams {
  const written = new URLSearchParams(params)
  const values = {
    path: scene.path,
    inspect: scene.inspect && 'on',
    hold: scene.hold && 'on',
    offline: scene.offline && 'on',
    slow: scene.slow && 'on',
    db: scene.slowDatabase && 'slow',
    js: scene.scripts === false && 'off',
    second: scene.second,
  }
  for (const [name, value] of Object.entries(values)) {
    if (value) written.set(name, value)
    else written.delete(name)
  }
  return written
}
