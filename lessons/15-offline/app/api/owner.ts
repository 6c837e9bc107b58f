const OWNER_GONE =
  'Your cookie has been deleted or blocked since you made this change, and the app needs cookies to find your data.'

/**
 * Names the owner in the response, and rejects a request that names another. An owner's id is no
 * credential: it holds only a hash of the cookie.
 */
export async function respondAs(request: Request, owner: string, respond: () => Promise<Response>) {
  const expected = request.headers.get('x-owner') ?? owner
  const response =
    expected === owner
      ? await respond()
      : Response.json({ error: { message: OWNER_GONE } }, { status: 412 })
  response.headers.set('X-Owner', owner)
  return response
}
