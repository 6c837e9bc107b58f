/** The few fields of React's internal tree that its DevTools also rely on. */
type Fiber = {
  tag: number
  flags: number
  type: Component | null
  stateNode: unknown
  child: Fiber | null
  sibling: Fiber | null
  alternate: Fiber | null
}
type Component = { displayName?: string; name?: string; render?: Component }
type Hook = {
  renderers: Map<number, unknown>
  supportsFiber: boolean
  inject(renderer: unknown): number
  onCommitFiberRoot(id: number, root: { current: Fiber }, ...rest: unknown[]): void
  onCommitFiberUnmount(): void
}
type HookedWindow = Window & { __REACT_DEVTOOLS_GLOBAL_HOOK__?: Hook }

/** Functions, classes, `forwardRef` and plain `memo`. Other kinds wrap one of these, or are DOM. */
const COMPONENT_TAGS = [0, 1, 11, 15]
/** React sets this flag on a component whose function it really called. */
const PERFORMED_WORK = 1

/**
 * Names each component that rendered in a commit, as React's DevTools do. Strict Mode's second
 * call is not a commit, so it is not counted. This has to run before React loads.
 */
export function watchRenders(
  app: HookedWindow,
  onCommit: (names: string[], fibers: Fiber[]) => void,
): void {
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
    const fibers: Fiber[] = []
    collect(root.current, fibers)
    onCommit(fibers.map(nameOf), fibers)
    original.call(hook, id, root, ...rest)
  }
}

function nameOf({ type }: Fiber): string {
  const component = type?.render ?? type
  return component?.displayName ?? component?.name ?? ''
}

function collect(fiber: Fiber, rendered: Fiber[]) {
  if (COMPONENT_TAGS.includes(fiber.tag) && fiber.flags & PERFORMED_WORK) rendered.push(fiber)
  // A subtree that React skipped is shared with the last commit, and still has that commit's flags.
  if (fiber.child === fiber.alternate?.child) return
  for (let child = fiber.child; child; child = child.sibling) collect(child, rendered)
}
