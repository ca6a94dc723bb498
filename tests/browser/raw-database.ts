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
