export type Screen =
  | { name: 'title' }
  | { name: 'modes' }
  | { name: 'pause' }
  | { name: 'results' }
  | { name: 'confirm'; question: string; detail: string; verb: string; proceed(): void };
