const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Does what Ctrl-C does outside raw mode. If it returns, the app has handled the signal. */
export function raiseInterrupt(): void {
  if (!process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
}

/** Calls `leave` before the process exits or gets a signal that may end it. Returns the function that stops watching. */
export function watchProcess(leave: (cause: string) => void): () => void {
  const onExit = (): void => leave('the end of the process');
  const onSignal = (signal: NodeJS.Signals): void => {
    stop();
    leave(signal);
    // Listening kept the signal from ending the process. That is left to the app only if it listens too.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const stop = (): void => {
    process.off('exit', onExit);
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  };
  // First in line, so that the app's listeners find a restored terminal, and one added with `once` still counts.
  process.prependListener('exit', onExit);
  for (const signal of ENDING_SIGNALS) process.prependListener(signal, onSignal);
  return stop;
}
