import type { WebSocket } from "ws";
import { hasRole } from "@/core/api/roles";
import { CLOSE, encodeNotice, type PresenceUser, type ServerNotice } from "@/core/api/socket";
import { awarenessFrame } from "./protocol";

/** Unread output, beyond the largest frame sent, at which a reader is cut off. */
const SEND_BACKLOG_BYTES = 8 * 2 ** 20;
/** Input awaiting its commit at which the socket is no longer read. Each frame counts for a kilobyte at least. */
const RECEIVE_BACKLOG_BYTES = 2 ** 20;
const LEAST_FRAME_WEIGHT = 1024;
const SILENT_HEARTBEATS = 2;

/** y-websocket gives up on a socket that brings no message for 30 s, and cannot see pings. */
const KEEP_ALIVE = awarenessFrame([]);

export type CloseReason = keyof typeof CLOSE;

export interface Credentials {
  sessionId: string;
  studyId: string;
  logId: string;
  user: PresenceUser;
}

/** One client's socket. Its rights never change: the socket is closed instead. */
export class Connection {
  /** Once set, nothing more from this socket is applied, even if it is already queued. */
  isDismissed = false;

  private largestFrame = 0;
  private receiveBacklog = 0;
  private silentHeartbeats = 0;

  constructor(
    private readonly socket: WebSocket,
    readonly credentials: Credentials,
    private readonly wantsNotices: boolean,
    private readonly onDismissed: (reason: string) => void,
  ) {
    for (const sign of ["pong", "message"]) socket.on(sign, () => (this.silentHeartbeats = 0));
  }

  get mayEdit(): boolean {
    return hasRole(this.credentials.user.role, "editor");
  }

  send(frame: Uint8Array): void {
    if (this.socket.readyState !== this.socket.OPEN) return;
    if (this.socket.bufferedAmount > SEND_BACKLOG_BYTES + this.largestFrame) return this.cutOff("tooSlow");
    this.largestFrame = Math.max(this.largestFrame, frame.length);
    this.socket.send(frame);
  }

  notify(notice: ServerNotice): void {
    if (this.wantsNotices) this.send(encodeNotice(notice));
  }

  /** Counts a frame as waiting until the returned function is called. */
  hold(byteCount: number): () => void {
    const weight = Math.max(byteCount, LEAST_FRAME_WEIGHT);
    this.receiveBacklog += weight;
    if (this.receiveBacklog > RECEIVE_BACKLOG_BYTES) this.socket.pause();
    return () => {
      this.receiveBacklog -= weight;
      if (this.socket.isPaused && this.receiveBacklog <= RECEIVE_BACKLOG_BYTES) this.socket.resume();
    };
  }

  heartbeat(): void {
    if (!this.socket.isPaused && this.silentHeartbeats++ >= SILENT_HEARTBEATS) return this.cutOff("silent");
    this.socket.ping();
    this.send(KEEP_ALIVE);
  }

  close(reason: CloseReason): void {
    this.socket.close(CLOSE[reason], reason);
    this.dismiss(reason);
  }

  /** A close frame would wait behind all that the client is not reading. */
  private cutOff(reason: string): void {
    this.socket.terminate();
    this.dismiss(reason);
  }

  private dismiss(reason: string): void {
    if (this.isDismissed) return;
    this.isDismissed = true;
    this.onDismissed(reason);
  }
}
