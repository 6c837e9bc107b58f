import type { Command } from '../protocol'
import {
  DEFAULT_SETTINGS,
  readLiveSettings,
  writeLiveSettings,
  type LiveSettings,
} from '../settings'
import { all, one, pause } from '../../browser/dom'
import { createPane } from './pane'

type Script = { live: Partial<LiveSettings>; script: string[] }

/** Long enough to read the count between one step of an experiment and the next. */
const READING_TIME = 900

export function startLive(root: HTMLElement): void {
  const settings = readLiveSettings(new URLSearchParams(location.search))
  const toggle = (name: string) => one<HTMLInputElement>(`[name=${name}]`, root)
  const conditions = () => ({ scripts: settings.scripts, slow: settings.slow })
  const both = (command: Command) => Promise.all(panes.map((pane) => pane.send(command)))

  const panes = all('[data-pane]', root).map((element) =>
    createPane(element, {
      setUp: () => [
        { type: 'set', conditions: { ...conditions(), failNextWrite: toggle('fail').checked } },
        { type: 'visit', path: settings.path },
      ],
      onInput(input, from) {
        if (!settings.linked) return
        for (const pane of panes) if (pane !== from) void pane.send({ type: 'repeat', input })
      },
      onWriteFailed() {
        // Wait only for apps that store state. The others never write, so the switch would stay on.
        if (panes.some((pane) => pane.stores && pane.report?.failNextWrite)) return
        toggle('fail').checked = false
        void both({ type: 'set', conditions: { failNextWrite: false } })
      },
      onPath(path) {
        // A todo's id differs between the apps, so its page is not one that both can open.
        if (panes.every((pane) => pane.report?.path === path)) change({ path })
      },
    }),
  )

  function change(changes: Partial<LiveSettings>) {
    const needsReload = changes.scripts !== undefined && changes.scripts !== settings.scripts
    Object.assign(settings, changes)
    toggle('noScripts').checked = !settings.scripts
    toggle('slow').checked = settings.slow
    writeAddress(settings)

    if ('scripts' in changes || 'slow' in changes)
      void both({ type: 'set', conditions: conditions() })
    if (needsReload) void both({ type: 'reload' })
  }

  async function play({ live, script }: Script) {
    const { path, scripts, slow } = { ...DEFAULT_SETTINGS, ...live }
    change({ scripts, slow })
    await both({ type: 'settle' })
    if (panes.some((pane) => pane.report?.path !== path)) await both({ type: 'visit', path })

    for (const [index, step] of script.entries()) {
      await both({ type: 'settle' })
      if (index > 0) await pause(READING_TIME)
      const control = { tag: 'button', name: step, nth: 0 }
      await both(
        step === 'reload' ? { type: step } : { type: 'repeat', input: { type: 'click', control } },
      )
    }
  }

  const onToggle = (name: string, listener: (on: boolean) => void) =>
    toggle(name).addEventListener('change', () => listener(toggle(name).checked))
  onToggle('linked', (linked) => change({ linked }))
  onToggle('noScripts', (off) => change({ scripts: !off }))
  onToggle('slow', (slow) => change({ slow }))
  onToggle('fail', (failNextWrite) => both({ type: 'set', conditions: { failNextWrite } }))

  for (const type of ['reload', 'forget'] as const) {
    one(`[data-command=${type}]`, root).addEventListener('click', () => both({ type }))
  }
  for (const button of all('[data-script]', root)) {
    button.addEventListener('click', async () => {
      if (button.ariaDisabled) return
      button.ariaDisabled = 'true'
      await play(JSON.parse(button.dataset.script ?? ''))
      button.ariaDisabled = null
    })
  }

  // An app has one proxy, and another tab may have set its switches since this one was in view.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) void both({ type: 'set', conditions: conditions() })
  })
}

function writeAddress(settings: LiveSettings) {
  const withSettings = (search: string) =>
    `?${writeLiveSettings(new URLSearchParams(search), settings)}`
  history.replaceState(null, '', withSettings(location.search))
  for (const link of all<HTMLAnchorElement>('[data-view-links] a'))
    link.search = withSettings(link.search)
}
