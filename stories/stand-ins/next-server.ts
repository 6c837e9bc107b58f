/** Nothing is prerendered in a story, so there is no request to wait for. */
export async function connection() {}
