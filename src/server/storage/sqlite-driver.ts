import type Libsql from 'libsql';

/** How long a statement waits for another process to let go of the file. */
export const BUSY_TIMEOUT_MS = 15_000;

/** The driver is native, and is installed only on the systems that its makers build it for. */
export async function loadDriver(): Promise<typeof Libsql> {
  const driver = await import('libsql').catch((error: Error) => {
    const system = `${process.platform} ${process.arch}`;
    throw new Error(
      `SQLite’s driver, libsql, did not load on ${system} (${error.message.split('\n')[0]}). Install again with optional dependencies, or use --database.`,
    );
  });
  return driver.default;
}
