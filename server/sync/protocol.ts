import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";
import * as Y from "yjs";
import { z } from "zod";
import { MESSAGE_NOTICE } from "@/core/api/socket";

const MESSAGE_SYNC = 0;
const MESSAGE_AWARENESS = 1;
const MESSAGE_QUERY_AWARENESS = 3;

/** One client's awareness state: JSON, and `null` once it has left. */
export interface AwarenessEntry {
  client: number;
  clock: number;
  json: string;
}

export type ClientMessage =
  | { type: "state-vector"; stateVector: Uint8Array }
  /** An `answer` is the reply to the server's state vector: all that the client has and the server lacked. */
  | { type: "update"; update: Uint8Array; isAnswer: boolean }
  | { type: "awareness"; entries: AwarenessEntry[] }
  | { type: "query-awareness" }
  | { type: "save"; token: number };

const saveSchema = z.object({ type: z.literal("save"), token: z.number() });

/** lib0 checks a length against the whole underlying buffer, which Node shares between frames. */
const decoderOfCopy = (bytes: Uint8Array) => decoding.createDecoder(new Uint8Array(bytes));
const readBytes = (decoder: decoding.Decoder) => decoding.readVarUint8Array(decoder).slice();

function readSync(decoder: decoding.Decoder): ClientMessage {
  const step = decoding.readVarUint(decoder);
  const payload = readBytes(decoder);
  if (step === messageYjsSyncStep1) {
    Y.decodeStateVector(payload);
    return { type: "state-vector", stateVector: payload };
  }
  if (step !== messageYjsSyncStep2 && step !== messageYjsUpdate) throw new Error(`unknown sync step ${step}`);
  const { structs, ds } = Y.decodeUpdate(payload);
  // Yjs never writes an empty range, and would take one in without complaint only to fail on it later.
  if (structs.some(({ length }) => !(length > 0)) || [...ds.clients.values()].flat().some(({ len }) => !(len > 0))) {
    throw new Error("an empty range");
  }
  return { type: "update", update: payload, isAnswer: step === messageYjsSyncStep2 };
}

function readAwareness(decoder: decoding.Decoder): AwarenessEntry[] {
  const entries: AwarenessEntry[] = [];
  for (let count = decoding.readVarUint(decoder); count > 0; count--) {
    entries.push({
      client: decoding.readVarUint(decoder),
      clock: decoding.readVarUint(decoder),
      json: decoding.readVarString(decoder),
    });
  }
  return entries;
}

function readMessage(decoder: decoding.Decoder): ClientMessage {
  const type = decoding.readVarUint(decoder);
  switch (type) {
    case MESSAGE_SYNC:
      return readSync(decoder);
    case MESSAGE_AWARENESS:
      return { type: "awareness", entries: readAwareness(decoding.createDecoder(readBytes(decoder))) };
    case MESSAGE_QUERY_AWARENESS:
      return { type: "query-awareness" };
    case MESSAGE_NOTICE:
      return saveSchema.parse(JSON.parse(decoding.readVarString(decoder)));
    default:
      throw new Error(`unknown message type ${type}`);
  }
}

/** Throws on a malformed frame. */
export function decodeFrame(frame: Uint8Array): ClientMessage {
  const decoder = decoderOfCopy(frame);
  const message = readMessage(decoder);
  if (decoder.pos !== frame.length) throw new Error("bytes after the message");
  return message;
}

const syncFrame = (step: number) => (payload: Uint8Array) =>
  encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE_SYNC);
    encoding.writeVarUint(encoder, step);
    encoding.writeVarUint8Array(encoder, payload);
  });

export const stateVectorFrame = syncFrame(messageYjsSyncStep1);
export const answerFrame = syncFrame(messageYjsSyncStep2);
export const updateFrame = syncFrame(messageYjsUpdate);

export function awarenessFrame(entries: AwarenessEntry[]): Uint8Array {
  const payload = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { client, clock, json } of entries) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, json);
    }
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, MESSAGE_AWARENESS);
    encoding.writeVarUint8Array(encoder, payload);
  });
}
