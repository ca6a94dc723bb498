import { expose } from 'comlink';
import { playTape } from '../../net/tape';

expose(playTape);
