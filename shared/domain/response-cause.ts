const BETWEEN = 'Something between you and the server, such as a proxy,'

/** Why a request failed, for a response that holds no message from the API. */
export function causeOfResponse(response?: Pick<Response, 'type' | 'status'>) {
  if (!response || response.type === 'error') return 'The server did not answer.'
  if (response.type === 'opaqueredirect') return `${BETWEEN} redirected the request.`
  if (response.status >= 500) return `The server failed with status ${response.status}.`
  return `${BETWEEN} responded with status ${response.status}.`
}
