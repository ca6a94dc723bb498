import { fileURLToPath } from 'node:url';
import { HOST, PORT } from './address';
import { serve } from './serve';

try {
  await serve(fileURLToPath(new URL('.', import.meta.url)), HOST, PORT);
  console.log(`Asteroids 3D is at http://${HOST}:${PORT}/\nPress Ctrl+C to stop.`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
