/** A real ZooKeeper server on loopback. Its ports stay the same across restarts. */
export interface TestServer extends AsyncDisposable {
  readonly connectString: string;
  readonly port: number;
  /** The TLS port, if the server was given `tls`. */
  readonly securePort: number | undefined;
  /** The JVM's process id while it runs on this machine, for signals and measurements. */
  readonly pid: number | undefined;
  /** Sends a four-letter word such as `mntr`. Rejects with `CONNECTION_LOSS` if the server is down. */
  command(word: string): Promise<string>;
  /**
   * Stops the process where it is, as a long pause would. Its sockets stay open, and it answers
   * nothing until `thaw` or `restart`.
   */
  freeze(): void;
  thaw(): void;
  /** Ends the server as a crash would. Its data stays. */
  kill(): Promise<void>;
  /**
   * Kills the server if it runs, and starts it again; with `wipe`, empty. A member of an ensemble
   * may not have joined a quorum yet when this resolves: see `ensemble.ready()`.
   */
  restart(options?: { wipe?: boolean }): Promise<void>;
  /** Kills the server and deletes its data. */
  close(): Promise<void>;
}
