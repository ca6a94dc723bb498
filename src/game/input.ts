/** What one player asks for during one tick. */
export interface Input {
  /** −1…1; positive is left. */
  turn: number;
  /** −1…1; positive is forward. */
  thrust: number;
  fire: boolean;
  hyperspace: boolean;
  shield: boolean;
  bomb: boolean;
  repair: boolean;
  /** The id of one of the choices that the mode is offering, or null. */
  choice: string | null;
}

export const IDLE: Readonly<Input> = {
  turn: 0,
  thrust: 0,
  fire: false,
  hyperspace: false,
  shield: false,
  bomb: false,
  repair: false,
  choice: null,
};
