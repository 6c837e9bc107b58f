/**
 * If a link is followed during an action, Next.js discards the page in the action's response and
 * asks for a new one, just after the action returns. Await this before the transition ends. That
 * request then joins the transition, and the preview stays until the new page is there.
 */
export function letRouterRefresh() {
  return new Promise((resolve) => setTimeout(resolve))
}
