import { ROOM_LIMITS } from '../../net/limits';
import { newToken } from '../../shell/browser/token';

/** What a browser remembers of its part in one server's rooms. Every tab shares it, so each is the same member. */
export class RoomIdentity {
  /** The fallback when the browser refuses storage. After a reload the player then joins as a newcomer. */
  private readonly unstored = new Map<string, string>();

  constructor(
    private readonly server: string,
    private readonly storage: () => Storage = () => localStorage,
  ) {}

  get token(): string {
    const token = this.read('token')?.match(/^\w{32}$/)?.[0] ?? newToken();
    this.write('token', token);
    return token;
  }

  /** The code of the room that this browser was last in, while that may still be open. */
  get lastRoom(): string | undefined {
    const [code, time] = this.read('room')?.split(' ') ?? [];
    return code && Date.now() - Number(time) < ROOM_LIMITS.emptyMs ? code : undefined;
  }

  set lastRoom(code: string | undefined) {
    this.write('room', code ? `${code} ${Date.now()}` : '');
  }

  private read(name: string): string | undefined {
    try {
      return this.unstored.get(name) ?? this.storage().getItem(this.keyOf(name)) ?? undefined;
    } catch {
      return undefined;
    }
  }

  private write(name: string, value: string): void {
    try {
      this.storage().setItem(this.keyOf(name), value);
    } catch {
      this.unstored.set(name, value);
    }
  }

  /** Several copies of the game can share an origin, each with a server of its own. */
  private keyOf(name: string): string {
    return `asteroids-3d:${name}:${this.server}`;
  }
}
