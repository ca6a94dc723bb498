import type { ReplayService } from '../../app/replays/service';
import { useServices } from '../context';
export function useReplayService(): ReplayService {
  const { value } = useServices().replays;
  if (!value) throw new Error('A replay’s screen was drawn before its code had come.');
  return value.replayService;
}
