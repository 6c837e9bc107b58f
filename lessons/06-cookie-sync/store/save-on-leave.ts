import type { Persistor } from 'redux-persist'

// redux-persist writes on a timer, so a click never waits for storage. But a quick reload can beat
// the timer, and `flush` writes what is still waiting.
export function saveOnLeave(persistor: Persistor) {
  window.addEventListener('pagehide', () => persistor.flush())
}
