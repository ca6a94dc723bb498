import { randomBytes } from 'node:crypto';
import { writeReplay } from '../../../src/saves/replays/file';
import { sleep } from '../server';

/** One player's use of the boards' routes, as a program would make it. A reply is its JSON, with its status as `http`. */
export function caller({ url }, { token = randomBytes(16).toString('hex'), headers = {} } = {}) {
  const send = (path, { method, body } = {}) =>
    fetch(`${url}api/${path}`, { method, body, headers: { Authorization: `Bearer ${token}`, ...headers } });
  const call = async (path, request) => {
    const response = await send(path, request);
    return { http: response.status, ...(await response.json()) };
  };
  const upload = (replay, query = '') =>
    call(`runs${query}`, { method: 'POST', body: replay instanceof Uint8Array ? replay : writeReplay(replay) });
  const outcome = async (id, pollMs = 25) => {
    // It asks less and less often, or several slow runs would use up the address's requests.
    for (const start = Date.now(); Date.now() < start + 120_000; await sleep(pollMs + (Date.now() - start) / 10)) {
      const status = await call(`runs/${id}`);
      if (status.status !== 'waiting' && ![429, 503].includes(status.http)) return { id, ...status };
    }
    throw new Error(`The run ${id} is still waiting.`);
  };
  return {
    token,
    send,
    call,
    upload,
    outcome,
    /** What comes of it in the end, whether that is said at once or after verifying. */
    async publish(replay, query) {
      const receipt = await upload(replay, query);
      return receipt.id ? outcome(receipt.id) : receipt;
    },
    update: (changes) => call('player', { method: 'PUT', body: JSON.stringify(changes) }),
    remove: (path) => call(path, { method: 'DELETE' }),
    /** The board as "rank name score" lines. */
    async lines(board = 'arcade-1-medium') {
      return (await call(`boards/${board}`)).entries.map(({ rank, name, score }) => `${rank} ${name} ${score}`);
    },
  };
}
