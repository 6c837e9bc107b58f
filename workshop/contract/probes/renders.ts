/** The few fields of React's internal tree that its DevTools also rely on. */
export type Fiber = {
  tag: number
  flags: number
  type: Component | null
  stateNode: unknown
  memoizedProps: Record<string, unknown> | null
  memoizedState: unknown
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
}
export type Root = { current: Fiber; containerInfo: Node }
type Component = { displayName?: string; name?: string; render?: Component }
type Hook = {
  renderers: Map<number, unknown>
  supportsFiber: boolean
  inject(renderer: unknown): number
  onCommitFiberRoot(id: number, root: Root, ...rest: unknown[]): void
  onCommitFiberUnmount(): void
}
type HookedWindow = Window & { __REACT_DEVTOOLS_GLOBAL_HOOK__?: Hook }

/** Functions, classes, `forwardRef` and plain `memo`. Other kinds wrap one of these, or are DOM. */
const COMPONENT_TAGS = [0, 1, 11, 15]
/** React sets this flag on a component whose function it really called. */
const PERFORMED_WORK = 1

/** Hears of each commit, as React's DevTools do. This has to run before React loads. */
export function watchCommits(app: HookedWindow, onCommit: (root: Root) => void): void {
  const renderers = new Map<number, unknown>()
  // The browser extension may have put its hook there already. Fast Refresh wraps either one.
  const hook = (app.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= {
    renderers,
    supportsFiber: true,
    inject: (renderer) => renderers.set(renderers.size + 1, renderer).size,
    onCommitFiberRoot() {},
    onCommitFiberUnmount() {},
  })

  const original = hook.onCommitFiberRoot
  hook.onCommitFiberRoot = (id, root, ...rest) => {
    onCommit(root)
    original.call(hook, id, root, ...rest)
  }
}

/** Names each component that rendered in a commit. Strict Mode's second call is not a commit. */
export function watchRenders(
  app: HookedWindow,
  onCommit: (names: string[], fibers: Fiber[]) => void,
): void {
  watchCommits(app, (root) => {
    const fibers = renderedIn(root.current)
    onCommit(fibers.map(nameOf), fibers)
  })
}

export const isComponent = ({ tag }: Fiber) => COMPONENT_TAGS.includes(tag)

export function nameOf({ type }: Fiber): string {
  const component = type?.render ?? type
  return component?.displayName ?? component?.name ?? ''
}

/** The components that rendered in the commit that has just ended. */
export function renderedIn(fiber: Fiber, rendered: Fiber[] = []): Fiber[] {
  if (isComponent(fiber) && fiber.flags & PERFORMED_WORK) rendered.push(fiber)
  // A subtree that React skipped is shared with the last commit, and still has that commit's flags.
  if (fiber.child === fiber.alternate?.child) return rendered
  for (let child = fiber.child; child; child = child.sibling) renderedIn(child, rendered)
  return rendered
}

/** Every mounted component, in the order of the page. */
export function componentsIn(fiber: Fiber, found: Fiber[] = []): Fiber[] {
  if (isComponent(fiber)) found.push(fiber)
  for (let child = fiber.child; child; child = child.sibling) componentsIn(child, found)
  return found
}
