import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HOST, PORT } from './address';
import { inspect } from './inspect';
import { serve } from './serve';

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { password: { type: 'string' } } });
  if (positionals[0] === 'inspect') {
    console.log(
      JSON.stringify(await inspect(positionals[1], values.password ?? process.env.ASTEROIDS_PASSWORD), null, 2),
    );
    return;
  }
  await serve(fileURLToPath(new URL('.', import.meta.url)), HOST, PORT);
  console.log(`Asteroids 3D is at http://${HOST}:${PORT}/\nPress Ctrl+C to stop.`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
