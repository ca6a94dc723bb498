import type { ReplayDesk } from '../../app/replays/desk';
import { useServices } from '../context';
export function useDesk(): ReplayDesk {
  const { value } = useServices().replays;
  if (!value) throw new Error('A replay’s screen was drawn before its code had come.');
  return value.desk;
}
