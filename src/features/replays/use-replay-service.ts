import { useServices } from '../../ui/context';
import type { ReplayService } from './service';
export function useReplayService(): ReplayService {
  const { value } = useServices().replays;
  if (!value) throw new Error('A replay’s screen was drawn before its code had come.');
  return value.replayService;
}
