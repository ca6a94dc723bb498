import { execFile } from 'node:child_process';

/** Runs the built command. It does not block, so servers and players go on meanwhile. */
export function command(...words) {
  return new Promise((resolve) =>
    execFile(process.execPath, ['dist/cli.js', ...words], { timeout: 60_000 }, (error, said, complained) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, text: said + complained }),
    ),
  );
}
