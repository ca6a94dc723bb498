import { orList } from '../text/format';
import { REPLAY_ERRORS } from '../text/replays';
import { CONTEXTS, REQUIREMENTS } from '../text/requirements';
import { RUN_ERRORS } from '../text/runs';

const MESSAGES = { ...REQUIREMENTS, ...CONTEXTS, ...RUN_ERRORS, ...REPLAY_ERRORS };

/** A message as plain data, so that the rules can give it and a worker can send it. A list is of alternatives. */
export interface CodedMessage {
  code: keyof typeof MESSAGES;
  values?: Record<string, string | number | readonly string[] | CodedMessage>;
}

export function inWords({ code, values = {} }: CodedMessage): string {
  const entries = Object.entries(values).map(([name, value]) => {
    if (typeof value !== 'object') return [name, value];
    return [name, 'code' in value ? inWords(value) : orList(value)];
  });
  return MESSAGES[code](Object.fromEntries(entries));
}

export class CodedError extends Error {
  constructor(
    readonly code: CodedMessage['code'],
    readonly values?: CodedMessage['values'],
  ) {
    super(inWords({ code, values }));
  }
}

/** A worker has no catalogue, so it sends an error's code and values, and the page puts them into words. */
export type WorkerReply<T> = { result: T } | { error: CodedMessage };

export function toReply<T>(work: () => T): WorkerReply<T> {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof CodedError) return { error: { code: error.code, values: error.values } };
    throw error;
  }
}

export function fromReply<T>(reply: WorkerReply<T>): T {
  if ('error' in reply) throw new CodedError(reply.error.code, reply.error.values);
  return reply.result;
}
