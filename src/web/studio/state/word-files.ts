// A word list is too large for the session's storage, so its files are kept in IndexedDB.
import type { LoadedFile } from '../model/files.ts';

const VERSION = 1;
const STORE = 'word-lists';
const KEY = 'current';

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open('arrowmask-studio', VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<Value>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Value>,
): Promise<Value> {
  const database = await openDatabase();
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
    database.close();
  });
}

export async function storeWordFiles(files: readonly LoadedFile[]): Promise<void> {
  await transact('readwrite', (store) => store.put(files, KEY));
}

export async function storedWordFiles(): Promise<readonly LoadedFile[]> {
  return (await transact('readonly', (store) => store.get(KEY)).catch(() => undefined)) ?? [];
}
