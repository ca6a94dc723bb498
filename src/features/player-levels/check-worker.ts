import { expose } from 'comlink';
import type { Level } from '../../game/levels/level';
import { checkLevel, type LevelCheck } from '../../saves/levels/check';
import { toReply, type WorkerReply } from '../../schema/coded-error';

export const check = (level: Level): WorkerReply<LevelCheck> => toReply(() => checkLevel(level));

expose(check);
