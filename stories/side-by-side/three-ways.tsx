import { configureStore, isAction, type Middleware } from '@reduxjs/toolkit'
import { cloneElement, useState, type ReactElement } from 'react'
import { Provider } from 'react-redux'
import { mocked } from 'storybook/test'
import { Providers as StateProviders } from '../../lessons/01-use-state/app/providers'
import { Providers as ReducerProviders } from '../../lessons/02-use-reducer/app/providers'
import { rootReducer } from '../../lessons/03-redux-toolkit/store/root-reducer'
import { Approach } from './approach'

type View = ReactElement<Record<string, unknown>>

export type Feature = {
  /** The feature's component in lessons 01, 02 and 03. Each returns the same view. */
  components: [() => View, () => View, () => View]
  /** What each of the three holds. */
  useStates: () => [unknown, unknown, unknown]
  /** Lesson 02's reducer, which preview.tsx watches. */
  reducer: (state: never, action: never) => unknown
}

/** The first view, with callbacks that call those of all the views. */
function joinViews([first, ...others]: [View, ...View[]]) {
  const names = Object.keys(first.props).filter((name) => /^on[A-Z]/.test(name))
  const callAll =
    (name: string) =>
    (...args: unknown[]) =>
      [first, ...others].forEach(({ props }) =>
        (props[name] as (...args: unknown[]) => void)(...args),
      )

  return cloneElement(first, Object.fromEntries(names.map((name) => [name, callAll(name)])))
}

function Bench({ feature, reduxActions }: { feature: Feature; reduxActions: unknown[] }) {
  const [first, second, third] = feature.components
  const [plain, reduced, sliced] = feature.useStates()
  // React may run a reducer twice for one action.
  const reducerActions = new Set(mocked(feature.reducer).mock.calls.map(([, action]) => action))

  return (
    <div className="bench three-ways">
      {/* Called as functions, the components run their hooks here and hand over their views. */}
      {joinViews([first(), second(), third()])}
      <div className="panels">
        <Approach title="01 useState" state={plain} />
        <Approach title="02 useReducer" state={reduced} actions={[...reducerActions]} />
        <Approach title="03 Redux Toolkit" state={sliced} actions={reduxActions} />
      </div>
    </div>
  )
}

/** One view on top of three lessons' state. */
export function ThreeWays({ feature }: { feature: Feature }) {
  const [reduxActions, setReduxActions] = useState<unknown[]>([])
  const [store] = useState(() => {
    const record: Middleware = () => (next) => (action) => {
      // The catalogue's loading would bury what a click did.
      if (isAction(action) && !action.type.startsWith('catalogue/')) {
        setReduxActions((actions) => [...actions, action])
      }
      return next(action)
    }
    return configureStore({
      reducer: rootReducer,
      middleware: (getDefault) => getDefault().concat(record),
    })
  })

  return (
    <StateProviders>
      <ReducerProviders>
        <Provider store={store}>
          <Bench feature={feature} reduxActions={reduxActions} />
        </Provider>
      </ReducerProviders>
    </StateProviders>
  )
}
