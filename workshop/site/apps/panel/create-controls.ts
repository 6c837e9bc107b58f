import { createStore } from 'zustand/vanilla'
import type { Scene } from '../scene'
import type { AppSession } from './create-session'

export type Controls = ReturnType<typeof createControls>

/** One set of controls, for one app or for both of the live view's. */
export function createControls(sessions: AppSession[], firstScene: Scene) {
  const store = createStore(() => ({ scene: firstScene, failNextWrite: false, pending: 0 }))

  async function each(work: (session: AppSession) => Promise<void>) {
    store.setState(({ pending }) => ({ pending: pending + 1 }))
    try {
      await Promise.all(sessions.map(work))
    } finally {
      store.setState(({ pending }) => ({ pending: pending - 1 }))
    }
  }

  return {
    store,
    reload: () => each((session) => session.reload('first')),
    startOver: () => each((session) => session.startOver()),

    change(changes: Partial<Scene>) {
      const scene = { ...store.getState().scene, ...changes }
      store.setState({ scene })
      return each((session) => session.setScene(scene))
    },

    /** Records where the app has gone by itself. */
    notePath(path: string | undefined) {
      const { scene } = store.getState()
      if (scene.path !== path) store.setState({ scene: { ...scene, path } })
    },

    setFailNextWrite(failNextWrite: boolean) {
      store.setState({ failNextWrite })
      return each((session) => session.setFailNextWrite(failNextWrite))
    },
  }
}
