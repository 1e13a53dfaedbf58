import { outdatedTimeout } from "y-protocols/awareness";
import { SOCKET_LIMITS } from "@/core/api/socket";
import { isPlainObject, valueAt, type PlainObject } from "@/core/study/plain-data";
import type { Connection } from "./connection";
import { awarenessFrame, type AwarenessEntry } from "./protocol";

export interface PresenceEntry extends AwarenessEntry {
  userId: string;
}

interface Held {
  entry: PresenceEntry;
  /** Absent for a client of another instance. */
  connection?: Connection;
  seenAt: number;
}

const GONE = "null";
const departure = (entry: PresenceEntry): PresenceEntry => ({ ...entry, json: GONE });

function stamped(state: PlainObject, { credentials }: Connection): string {
  const user = { ...(isPlainObject(state.user) ? state.user : {}), ...credentials.user, verified: true };
  return JSON.stringify({ ...state, user });
}

/**
 * Who is in a room. A socket speaks for one awareness client, the first that it announces.
 * y-websocket also echoes every state that it hears: those are ignored, or they would outlive their owners.
 */
export class Presence {
  private readonly held = new Map<number, Held>();
  private readonly clientOf = new Map<Connection, number>();

  /** `from` is given for a change made on this instance. */
  constructor(private readonly announce: (entry: PresenceEntry, from?: Connection) => void) {}

  get entries(): PresenceEntry[] {
    return [...this.held.values()].map(({ entry }) => entry);
  }

  get localEntries(): PresenceEntry[] {
    return [...this.held.values()].flatMap(({ entry, connection }) => (connection ? [entry] : []));
  }

  /** Throws if the state is not JSON. */
  receive(connection: Connection, { client, clock, json }: AwarenessEntry): void {
    const own = this.clientOf.get(connection);
    if ((own !== undefined && own !== client) || json.length > SOCKET_LIMITS.presenceBytes) return;
    const state: unknown = JSON.parse(json);
    const userId = connection.credentials.user.id;
    if (own === undefined) {
      if (!isPlainObject(state) || valueAt(state, ["user", "verified"]) || !this.isFreeFor(client, userId)) return;
      this.clientOf.set(connection, client);
      // Colleagues ignore a returning client's old clock. Told that it is gone, it raises its clock and speaks again.
      connection.send(awarenessFrame([{ client, clock: clock + 1, json: GONE }]));
    }
    this.accept({ client, clock, userId, json: isPlainObject(state) ? stamped(state, connection) : GONE }, connection);
  }

  receiveRemote(entry: PresenceEntry): void {
    const isHere = this.held.get(entry.client)?.connection !== undefined;
    if (!isHere || entry.json !== GONE) this.accept(entry);
  }

  leave(connection: Connection): void {
    const held = this.held.get(this.clientOf.get(connection) ?? NaN);
    this.clientOf.delete(connection);
    if (held?.connection === connection) this.accept(departure(held.entry), connection);
  }

  /** Clients renew their state every 15 s; those of an instance that died stop doing so. */
  dropOutdated(): void {
    for (const { entry, connection, seenAt } of this.held.values()) {
      if (!connection && Date.now() - seenAt > outdatedTimeout) this.accept(departure(entry));
    }
  }

  private isFreeFor(client: number, userId: string): boolean {
    return (this.held.get(client)?.entry.userId ?? userId) === userId;
  }

  private accept(entry: PresenceEntry, connection?: Connection): void {
    const known = this.held.get(entry.client)?.entry;
    if (!this.isFreeFor(entry.client, entry.userId) || entry.clock < (known?.clock ?? 0)) return;
    if (entry.json === GONE) this.held.delete(entry.client);
    else this.held.set(entry.client, { entry, connection, seenAt: Date.now() });
    this.announce(entry, connection);
  }
}
