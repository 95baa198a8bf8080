import { type Io, sharedState } from '@org/goutil/internal/terminal';

interface Watch {
  started: boolean;
  /** Why the process's stdout failed, once it has. */
  failure: unknown;
}

let shared: Watch | undefined;

function watch(): Watch {
  shared ??= sharedState('cflag.stdout.v1', () => ({ started: false, failure: undefined }));
  return shared;
}

/** Whether the error is the failure of the process's stdout, which is being dealt with. */
export function isStdoutFailure(error: unknown): boolean {
  return error !== undefined && watch().failure === error;
}

/** Ends the process when nobody reads its output any more, as SIGPIPE would if Node did not ignore it. */
export function watchProcessStreams(given: Partial<Io> | undefined): void {
  const state = watch();
  if (state.started || (given?.stdout && given.stdout !== process.stdout)) return;
  state.started = true;
  // A failure of stderr cannot be reported, and stdout may still have its reader.
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (state.failure) return;
    state.failure = error;
    const closed = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    // Nothing more can reach stdout, and the callback comes once stderr has all that it was given.
    process.stderr.write(closed ? '' : `error: Cannot write the output: ${error.message}\n`, () =>
      process.exit(closed ? process.exitCode : 1),
    );
  });
}
