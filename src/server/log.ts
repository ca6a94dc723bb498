import { format } from 'node:util';

/** One entry is one line, whatever a player has put in a name, so that nobody can forge another. */
const line = (text: string): string => `${new Date().toISOString()} ${text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')}`;

/** The server's log. What happens in the usual course goes to standard output, and what is wrong to standard error. */
export const log = {
  info: (text: string): void => console.log(line(text)),
  error: (problem: unknown): void => console.error(line(format(problem))),
};
