type Stored = { key: string; value: unknown }

/** No event tells of another tab's writes. */
const POLL_MS = 1000

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** The connection is closed at once, so that it never blocks the app's upgrade or deletion. */
async function readDatabase(database: string): Promise<Stored[]> {
  const opening = indexedDB.open(database)
  // It has been deleted since it was listed, and opening must not create it again.
  opening.onupgradeneeded = () => opening.transaction?.abort()
  const connection = await resultOf(opening)

  const stores = [...connection.objectStoreNames].map(async (name) => {
    const store = connection.transaction(name).objectStore(name)
    const [keys, values] = await Promise.all([
      resultOf(store.getAllKeys()),
      resultOf<unknown[]>(store.getAll()),
    ])
    // Only a text is likely to say what it is the key of.
    const nameOf = (key: IDBValidKey) => (typeof key === 'string' ? key : `${name} ${key}`)
    return keys.map((key, index) => ({ key: nameOf(key), value: values[index] }))
  })
  connection.close()
  return (await Promise.all(stores)).flat()
}

type Options = {
  isRecording(): boolean
  isShown(database: string): boolean
  /** `wrote` says whether this page made the change. */
  onRead(stored: Stored[], wrote: boolean): void
}

/** Reads all of IndexedDB after each of the page's writes, and on a timer. Returns a function that reads it. */
export function watchIndexedDb({ isRecording, isShown, onRead }: Options): () => void {
  let reading = Promise.resolve()
  let writesUnread = 0

  async function readAll() {
    const wrote = writesUnread > 0
    writesUnread = 0
    const names = (await indexedDB.databases()).flatMap(({ name }) => name ?? []).filter(isShown)
    const stored = (await Promise.all(names.sort().map(readDatabase))).flat()
    onRead(stored, wrote || writesUnread > 0)
  }

  function read() {
    // If the browser blocks storage, or a database has just gone, there is nothing to show.
    if (isRecording()) reading = reading.then(readAll).catch(() => {})
  }

  const { transaction } = IDBDatabase.prototype
  IDBDatabase.prototype.transaction = function (...args) {
    const begun = transaction.apply(this, args)
    if (begun.mode === 'readwrite' && isShown(this.name)) {
      begun.addEventListener('complete', () => {
        writesUnread++
        read()
      })
    }
    return begun
  }
  setInterval(read, POLL_MS)
  return read
}
