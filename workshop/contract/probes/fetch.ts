export type Send = (request: Request) => Promise<Response>

/** `input` is what the caller passed. Only that has a `destination`, which a copy loses. */
export type Interceptor = (
  request: Request,
  send: Send,
  input: RequestInfo | URL,
) => Promise<Response>

/** Patches the `fetch` of a page or a worker. Each request passes the interceptors in their order. */
export function interceptFetch(...interceptors: Interceptor[]): Send {
  const realFetch: Send = self.fetch.bind(self)

  self.fetch = async (input, init) => {
    const send = interceptors.reduceRight<Send>(
      (next, intercept) => (request) => intercept(request, next, input),
      realFetch,
    )
    return send(new Request(input, init))
  }
  return realFetch
}
