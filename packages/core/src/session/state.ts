/**
 * - `connected`: the first connection is up.
 * - `suspended`: there is no connection, but the session may still be alive.
 * - `lost`: the session is over, and the client is opening a new one.
 * - `reconnected`: a later connection is up, in the same session or a new one.
 * - `read-only`: connected to a server without a quorum.
 * - `closed`: final.
 */
export type ConnectionState =
  'connected' | 'suspended' | 'reconnected' | 'lost' | 'read-only' | 'closed';
