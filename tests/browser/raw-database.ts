// The database as plain IndexedDB shows it, with none of the game's code in between.

export function dumpDatabase(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('asteroids-3d'));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const [keys, records] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      stores[name] = keys.map((key, at) => ({ key, record: records[at] }));
    }
    database.close();
    return { version: database.version, stores };
  });
}

/** Makes or upgrades the database if need be, and puts the entries in. */
export function writeDatabase(page, dump) {
  return page.evaluate(async ({ version, stores }) => {
    const request = indexedDB.open('asteroids-3d', version);
    request.onupgradeneeded = () => {
      for (const name of Object.keys(stores))
        if (!request.result.objectStoreNames.contains(name)) request.result.createObjectStore(name);
    };
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const transaction = request.result.transaction(Object.keys(stores), 'readwrite');
    for (const [name, entries] of Object.entries(stores))
      for (const { key, record } of entries) transaction.objectStore(name).put(record, key);
    await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    request.result.close();
  }, dump);
}

/** Changes the newest copy of a record. */
export async function tamper(page, name, change) {
  const { stores } = await dumpDatabase(page);
  const { key, record } = stores.records.findLast((entry) => entry.key[1] === name);
  await writeDatabase(page, { stores: { records: [{ key, record: change(record) }] } });
}

/** Each with its file, if it has one, as base64. It does not make the database if there is none. */
function dumpFiles(page, name, store) {
  return page.evaluate(
    async ([name, store]) => {
      if (!(await indexedDB.databases()).some((each) => each.name === name)) return [];
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const database = await done(indexedDB.open(name));
      const records = await done(database.transaction(store).objectStore(store).getAll());
      database.close();
      return records.map((record) => ({
        ...record,
        ...(record.file && { file: btoa(String.fromCharCode(...record.file)) }),
      }));
    },
    [name, store],
  );
}

function writeFiles(page, dump, ...place) {
  return page.evaluate(
    async ([records, name, storeName, holder]) => {
      const request = indexedDB.open(name, 10);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore(storeName, { keyPath: [holder, 'id'] });
        store.createIndex(holder, holder);
        const bytesOf = (file) => Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0));
        for (const record of records) store.put({ ...record, ...(record.file && { file: bytesOf(record.file) }) });
      };
      await new Promise((resolve) => request.addEventListener('success', resolve));
      request.result.close();
    },
    [dump, ...place],
  );
}

export const dumpReplays = (page) => dumpFiles(page, 'asteroids-3d-replays', 'replays');
export const writeReplays = (page, dump) => writeFiles(page, dump, 'asteroids-3d-replays', 'replays', 'owner');
export const dumpOutbox = (page) => dumpFiles(page, 'asteroids-3d-outbox', 'runs');
export const writeOutbox = (page, dump) => writeFiles(page, dump, 'asteroids-3d-outbox', 'runs', 'token');
export const dumpLevels = (page) => dumpFiles(page, 'asteroids-3d-levels', 'drafts');
export const writeLevels = (page, dump) => writeFiles(page, dump, 'asteroids-3d-levels', 'drafts', 'owner');
