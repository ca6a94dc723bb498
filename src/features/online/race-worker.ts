import { expose } from 'comlink';
import { playTimeline } from '../../net/race-run';

expose(playTimeline);
