/** Stands in for a content service. It can be called on the server and in the browser. */
export async function fetchNotice() {
  return 'Free delivery on orders over $50.'
}
