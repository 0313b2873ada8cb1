/** How `docent` exits. `docent run` passes on its command's code, so its own are out of the way. */
export const ExitCode = {
  OK: 0,
  FAILED: 1,
  /** The command line, or a file that it names, is wrong. */
  USAGE: 2,
  /** A node does not exist, or a pattern matches none. */
  NOT_FOUND: 3,
  UNREACHABLE: 4,
  /** `run`: others held the lock, and the command was not started. */
  BUSY: 75,
  /** `run`: the lock was lost while the command ran. */
  LOST: 76,
  /** `run`: in place of 1 to 4. The command was not started. */
  RUN_FAILED: 125,
  /** `run`: the command exists, but cannot be executed. */
  CANNOT_EXECUTE: 126,
  /** `run`: there is no such command. */
  NO_SUCH_COMMAND: 127,
} as const;
