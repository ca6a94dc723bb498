import { expose } from 'comlink';
import { playTimeline } from '../../net/input-timeline';

expose(playTimeline);
